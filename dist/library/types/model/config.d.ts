import type { Tier } from './commit.js';
import type { ReleaseConfig, ReleaseSettings } from './release-config.js';
import type { Bump } from './release.js';
export type Preset = 'recommended' | 'tiered' | 'plain' | 'area' | 'gitmoji' | 'conventional';
export type Mode = 'strict' | 'warning' | 'disabled';
export type LintTarget = 'commits' | 'title' | 'both';
export type Level = 'error' | 'warning' | 'notice';
export type RuleLevel = Level | 'off';
export interface TypeSetting {
    tier: Tier;
    bump: Bump;
}
export interface RuleSetting {
    level: RuleLevel;
    /** Only the options that were set. The rule has the defaults. */
    options: Readonly<Record<string, unknown>>;
}
export interface IgnoreConfig {
    authors: readonly string[];
    /** Regular expressions. */
    headers: readonly string[];
    commits: readonly string[];
    /** Globs. */
    paths: readonly string[];
    before: string | null;
    /** Labels of a pull request. */
    labels: readonly string[];
}
/** A rule of the project's own, as `custom-rules` gives it. */
export interface CustomRule {
    name: string;
    level?: RuleLevel;
    in: 'header' | 'subject' | 'body' | 'trailers' | 'author-email' | 'branch';
    /** Regular expressions that some line must match, and that none may. */
    require?: string;
    forbid?: string;
    message?: string;
    /** It judges only commits of these types, and only those that change these paths. */
    types?: string[];
    paths?: string[];
}
/** The upper limits of trivial, minor and moderate. */
export type Limits = readonly [number, number, number];
export interface AdviceConfig {
    files: Limits;
    lines: Limits;
    directories: Limits;
}
/** How commitlint reads a message. It applies under the `conventional` preset. */
export interface CommitlintSettings {
    'default-ignores'?: boolean;
    'header-pattern'?: string;
    'header-correspondence'?: string[];
    'issue-prefixes'?: string[];
    'note-keywords'?: string[];
    'reference-actions'?: string[];
}
export interface HeaderPattern {
    source: string;
    /** The names of its numbered groups, where commitlint's `headerCorrespondence` gives them. */
    groups: readonly string[];
}
/** How the project writes a header. Everything that reads or writes one goes by it. */
export interface Grammar {
    form: 'conventional' | 'plain' | 'area' | 'gitmoji';
    /** A regular expression for what may stand before the header. */
    prefix: string | null;
    /** It takes the place of `form`. */
    pattern: HeaderPattern | null;
    types: ReadonlyMap<string, TypeSetting>;
}
/** One layer of settings, in the shape and with the names of .gitwise.yml. */
export interface Settings {
    extends?: string[];
    'help-url'?: string;
    preset?: Preset;
    mode?: Mode;
    lint?: LintTarget;
    'fail-on-warnings'?: boolean;
    header?: {
        prefix?: string;
        pattern?: string;
    };
    types?: string[] | Record<string, Partial<TypeSetting>>;
    scopes?: string[] | Record<string, string[]>;
    rules?: Record<string, {
        level?: RuleLevel;
    } & Record<string, unknown>>;
    'custom-rules'?: Record<string, Partial<Omit<CustomRule, 'name'>>>;
    ignore?: {
        authors?: string[];
        headers?: string[];
        commits?: string[];
        paths?: string[];
        before?: string;
        labels?: string[];
    };
    release?: ReleaseSettings;
    advice?: Partial<AdviceConfig>;
    commit?: {
        checks?: string[];
        templates?: Record<string, string>;
    };
    commitlint?: CommitlintSettings;
}
/** Settings together with where they came from: a file's path, or the name of an input or flag. */
export interface Layer {
    origin: string;
    settings: Settings;
    /** What the source holds that could not be read. */
    gaps?: string[];
    /** Its regular expressions, each with the file and line where it stands. */
    patterns?: {
        source: string;
        place: string;
    }[];
    /** Whether it is a file that the config extends. */
    extended?: boolean;
}
/** What the rules that are on ask of a message. Drafts and repairs follow it. What is missing is not asked for. */
export interface MessageStyle {
    allowedType?: boolean;
    lowerCaseType?: boolean;
    /** A subject's first letter has the convention's case, unless `capitalSubject` names the case. */
    subjectCase?: boolean;
    capitalSubject?: boolean;
    noFullStop?: boolean;
    imperative?: boolean;
    headerLength?: Readonly<Record<Tier, number>>;
    /** A blank line stands below the header. */
    blankLine?: boolean;
    bodyWidth?: number;
    structuredBody?: boolean;
    signedOff?: boolean;
}
/** The preset with every layer applied. */
export interface Config {
    preset: Preset;
    /** Null leaves the choice to the door: the action warns, the command line is strict. */
    mode: Mode | null;
    lint: LintTarget;
    failOnWarnings: boolean;
    grammar: Grammar;
    /** The tier and bump of every known type, allowed or not. */
    types: ReadonlyMap<string, TypeSetting>;
    allowedTypes: readonly string[];
    /** Each allowed scope with its globs, if it has any. */
    scopes: ReadonlyMap<string, readonly string[]>;
    /** A rule that is not here is off. */
    rules: ReadonlyMap<string, RuleSetting>;
    customRules: ReadonlyMap<string, CustomRule>;
    helpUrl: string | null;
    style: MessageStyle;
    ignore: IgnoreConfig;
    release: ReleaseConfig;
    advice: AdviceConfig;
    commit: {
        checks: readonly string[];
        templates: Readonly<Record<string, string>>;
    };
    commitlint: CommitlintSettings;
    /** The config file in force. */
    file: string | null;
    /** What was applied, weakest first. */
    layers: readonly Layer[];
}
