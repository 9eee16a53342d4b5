import type { Size } from './change.js';
export type WorkType = 'skill' | 'documentation' | 'configuration' | 'code' | 'mixed';
export type BranchAction = 'direct-commit' | 'use-current-branch' | 'create-feature-branch';
export type PushAction = 'stay-local' | 'push-after-review' | 'push-now';
export type PullRequestAction = 'no-pr-needed' | 'consider-pr' | 'create-pr';
export interface AdviceWarning {
    code: string;
    message: string;
}
export interface Strategy {
    branch: {
        action: BranchAction;
        suggested_name: string | null;
        rationale: string;
    } | null;
    push: {
        action: PushAction;
        rationale: string;
    } | null;
    pr: {
        action: PullRequestAction;
        rationale: string;
    } | null;
}
/** The keys are those of the published YAML document. */
export interface Recommendation {
    version: '1.0';
    timestamp: string;
    mode: 'pre-work' | 'post-work';
    confidence: 'high' | 'medium' | 'low' | 'none';
    analysis: {
        files_changed: number;
        lines_changed: number;
        directories_spanned: number;
        work_type: WorkType;
        scope: Size;
    };
    context: {
        current_branch: string | null;
        primary_branch: string;
        is_on_main: boolean;
        has_remote: boolean;
    };
    strategy: Strategy;
    warnings: AdviceWarning[];
    summary: string;
}
export interface Advice {
    git_strategy_recommendation: Recommendation;
}
