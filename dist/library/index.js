/******/ (function() { // webpackBootstrap
/******/ 	"use strict";
/******/ 	// The require scope
/******/ 	var __nccwpck_require__ = {};
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bump: function() { return /* binding */ bump; },
  check: function() { return /* binding */ check; },
  lint: function() { return /* binding */ lint; }
});

;// CONCATENATED MODULE: external "node:path"
var external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:child_process"
var external_node_child_process_namespaceObject = require("node:child_process");
;// CONCATENATED MODULE: external "node:events"
var external_node_events_namespaceObject = require("node:events");
;// CONCATENATED MODULE: external "node:os"
var external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: external "node:stream/consumers"
var consumers_namespaceObject = require("node:stream/consumers");
;// CONCATENATED MODULE: ./src/util/values.ts
function values_isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function unique(items) {
    return [...new Set(items)];
}
function sum(items, measure) {
    return items.reduce((total, item) => total + measure(item), 0);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function memoize(compute) {
    const results = new WeakMap();
    return key => {
        const known = results.get(key);
        if (known !== undefined || results.has(key))
            return known;
        const result = compute(key);
        results.set(key, result);
        return result;
    };
}
const MOST_TEXTS = 20_000;
function memoizeText(compute) {
    const results = new Map();
    return text => {
        const known = results.get(text);
        if (known !== undefined || results.has(text))
            return known;
        if (results.size >= MOST_TEXTS)
            results.clear();
        const result = compute(text);
        results.set(text, result);
        return result;
    };
}

;// CONCATENATED MODULE: ./src/util/errors.ts

const EXIT = { fine: 0, invalid: 1, usage: 2, cannot: 3 };
class GitwiseError extends Error {
    constructor(message, exitCode) {
        super(message);
        this.exitCode = exitCode;
    }
}
class UsageError extends GitwiseError {
    constructor(message) {
        super(message, EXIT.usage);
    }
}
class CannotError extends GitwiseError {
    constructor(message) {
        super(message, EXIT.cannot);
    }
}
function messageOf(error) {
    return values_isRecord(error) && typeof error.message === 'string' ? error.message : String(error);
}
function codeOf(error) {
    return isRecord(error) && typeof error.code === 'string' ? error.code : undefined;
}

;// CONCATENATED MODULE: ./src/util/regex.ts
const sourceOf = (part) => (typeof part === 'string' ? part : `(?:${part.source})`);
const anyOf = (...parts) => `(?:${parts.map(sourceOf).join('|')})`;
const anyWord = (list) => anyOf(...list.trim().replaceAll('.', '\\.').split(/\s+/));
function regexWith(flags) {
    return (text, ...parts) => new RegExp(String.raw(text, ...parts.map(sourceOf)), flags);
}
const regex = regexWith('');
const escapePattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
function isPatternSource(source) {
    try {
        return typeof source === 'string' && Boolean(new RegExp(source));
    }
    catch {
        return false;
    }
}
const exactWord = (list, flags = '') => regexWith(flags) `^${anyWord(list)}$`;
const fileNamed = (list, flags = '') => regexWith(flags) `(?:^|\/)${anyWord(list)}$`;
const inFolder = (list) => regex `(?:^|\/)${anyWord(list)}\/`;
const GROUP_OPENING = /\((?:\?<\w+>|\?<?[:=!])?/;
const ATOM = /\\[pPu]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^]/;
const REPETITION = /[?*+]|\{[\d,]+\}/;
const tokensOf = (source) => source.matchAll(regexWith('g') `(${GROUP_OPENING})|(${ATOM})(${REPETITION})?\??`);

;// CONCATENATED MODULE: ./src/util/unicode.ts

const IN_ASCII = new Map([
    ['L', 'A-Za-z'],
    ['LC', 'A-Za-z'],
    ['sc=Latin', 'A-Za-z'],
    ['Lu', 'A-Z'],
    ['Ll', 'a-z'],
    ['N', '0-9'],
    ...'M Emoji_Presentation sc=Arabic sc=Devanagari sc=Han sc=Hangul sc=Hebrew sc=Hiragana sc=Katakana sc=Khmer sc=Lao sc=Myanmar sc=Thai'
        .split(' ')
        .map(name => [name, '']),
]);
const PROPERTY = /\\p\{([\w=]+)\}/g;
const ESCAPE_OR_CLASS = /\\p\{[\w=]+\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;
const BEYOND_ASCII = /[^\0-\x7f]/;
function narrowed(source) {
    return source.replace(ESCAPE_OR_CLASS, atom => (atom.startsWith('\\p') ? `[${atom}]` : atom).replace(PROPERTY, (property, name) => IN_ASCII.get(name) ?? property));
}
class UnicodePattern {
    constructor(source, flags) {
        this.source = source;
        this.flags = flags;
    }
    for(text) {
        return BEYOND_ASCII.test(text)
            ? (this.whole ??= new RegExp(this.source, this.flags))
            : (this.ascii ??= new RegExp(narrowed(this.source), this.flags));
    }
    test(text) {
        return this.for(text).test(text);
    }
    match(text) {
        return text.match(this.for(text));
    }
    replace(text, replacement) {
        return text.replace(this.for(text), replacement);
    }
}
function unicodeWith(flags) {
    return (text, ...parts) => new UnicodePattern(String.raw(text, ...parts.map(sourceOf)), `${flags}u`);
}
const unicode = unicodeWith('');

;// CONCATENATED MODULE: ./src/util/words.ts

const CAMEL_JOINT = unicodeWith('g') `(?<=[\p{Ll}\d])(?=\p{Lu})`;
const splitCamelCase = (text) => CAMEL_JOINT.replace(text, ' ');
const wordList = (list) => list.trim().split(/\s+/);
function groupOfEachWord(lists, keyOf = (word) => word) {
    return new Map(Object.entries(lists).flatMap(([name, list]) => wordList(list).map(word => [keyOf(word), name])));
}
function singular(word) {
    return word.endsWith('s') ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=[^su])s$/, '') : word;
}
function stem(word) {
    if (word.length < 4)
        return word === 'use' ? 'us' : word;
    return singular(word)
        .replace(/(?<=..)i(?:ed|ly)$/, 'y')
        .replace(/(?<=....)ly$/, '')
        .replace(/(?<=[aeiouy].*)(?:ing|(?<!e)ed|e)$/, '')
        .replace(/(?<=..)([^aeiou])\1$/, '$1');
}

;// CONCATENATED MODULE: ./src/util/secrets/randomness.ts


const PLACEHOLDER_WORD = new RegExp(anyOf(anyWord('example sample placeholder redacted dummy replace insert'), /change[_-]?(?:me|this)|not[_-]?a?[_-]?real/, /(?:fake|your|mock|test)(?=[\W_]|token|key|secret)/), 'i');
const IN_ORDER = 'abcdefghijklmnopqrstuvwxyz 01234567890';
const DOCUMENTED = new RegExp(anyWord(`
    16C7e42F292c6912E7710c838347Ae178B4a eyJzdWIiOiIxMjM0NTY3ODkw 4eC39HqLyjWDarjtT1zdp7dc
    Eby8vdM02xNOcqFlqUwJPLlm 2YotnFZFEjr1zCsicMWpAA tGzv3JOkF0XG5Qx2TlKWIA czZCaGRSa3F0Mz`));
function withoutRuns(value) {
    const lower = value.toLowerCase();
    let left = '';
    for (let at = 0; at < lower.length;) {
        let end = at + 1;
        while (end < lower.length &&
            (lower[end] === lower[at] || IN_ORDER.includes(lower.slice(end - 1, end + 1))))
            end++;
        if (end - at < 4)
            left += value.slice(at, end);
        at = end;
    }
    return left;
}
function isPlaceholder(value) {
    if (PLACEHOLDER_WORD.test(value) || DOCUMENTED.test(value) || /x{8}|X{8}|0{8}/.test(value))
        return true;
    const left = withoutRuns(value);
    return left.length < value.length * 0.45 || new Set(left).size < Math.min(9, value.length / 2);
}
const isPronounceable = (letters) => /[aeiouy]/i.test(letters) && !/[^aeiouy]{5}|q[^u]|[jvxz][^aeiouyptc]/i.test(letters);
function looksRandom(value) {
    if (!/[^-_./]{9}/.test(value))
        return false;
    const classes = [/[a-z]/, /[A-Z]/, /\d/].filter(pattern => pattern.test(value));
    const words = (value.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?<![A-Za-z\d])[A-Z]{3,}(?![A-Za-z\d])|[_./-]/g) ?? []).filter(part => part.length === 1 || isPronounceable(part));
    return classes.length > 1 && sum(words, word => word.length) < value.length * 0.7 && !isPlaceholder(value);
}

;// CONCATENATED MODULE: ./src/util/secrets/prefixes.ts
const PREFIXED = [
    ['a GitLab token', 'glffct- glft- glimt- glagent- glsoat- GR1348941', 20],
    ['a Buildkite token', 'bkua_ bkaa_ bkaj_ bkar_ bkct_ bkpt_ bkpat_', 40],
    ['a CircleCI token', 'CCIPAT_', 60],
    ['a Sonar token', 'squ_ sqp_ sqa_', 40],
    ['a Sourcegraph or Segment token', 'sgp_', 40],
    ['an Artifactory key', 'AKCp cmVmdGtu', 56],
    ['a Clojars token', 'CLOJARS_', 60],
    ['a Cloudsmith key', 'csa_', 36],
    ['a Deno token', 'ddp_ ddo_', 36],
    ['a Docker Swarm token', 'SWMTKN-1-', 70],
    ['an OpenShift token', 'sha256~', 43],
    ['a Pulumi token', 'pul-', 40],
    ['a Doppler token', 'dp.pt. dp.ct. dp.sa. dp.scim. dp.audit.', 40],
    ['a Tailscale key', 'tskey-api- tskey-auth- tskey-client-', 20],
    ['a Heroku key', 'HRKU-', 36],
    ['a Netlify token', 'nfp_', 36],
    ['a Render key', 'rnd_', 28],
    ['a Vercel token', 'vcp_ vca_ vcr_ vci_ vck_', 56],
    ['a Supabase key', 'sbp_ sb_secret_', 31],
    ['a Neon key', 'napi_', 64],
    ['a PlanetScale secret', 'pscale_tkn_ pscale_oauth_ pscale_pw_', 32],
    ['a MongoDB Atlas secret', 'mdb_sa_sk_', 40],
    ['a CockroachDB key', 'CCDB1_', 60],
    ['an Astra token', 'AstraCS:', 20],
    ['an Elastic key', 'essu_', 60],
    ['a Pinecone key', 'pcsk_', 65],
    ['a Prefect key', 'pnu_', 36],
    ['a Gemini key', 'AQ.Ab8RN6', 44],
    ['a Groq key', 'gsk_', 48],
    ['an xAI key', 'xai-', 70],
    ['an OpenRouter key', 'sk-or-v1-', 64],
    ['a Perplexity key', 'pplx-', 48],
    ['a Replicate token', 'r8_', 37],
    ['a Together key', 'tgp_v1_', 43],
    ['a Cerebras key', 'csk-', 48],
    ['an NVIDIA key', 'nvapi-', 60],
    ['a RunPod key', 'rpa_', 40],
    ['a LangSmith key', 'lsv2_pt_ lsv2_sk_', 40],
    ['a Weights & Biases key', 'wandb_v1_', 70],
    ['a Hugging Face token', 'api_org_', 34],
    ['an Apify token', 'apify_api_', 34],
    ['a Notion token', 'ntn_', 46],
    ['a Figma token', 'figd_', 38],
    ['a Canva secret', 'cnvca', 51],
    ['an Adobe secret', 'p8e-', 32],
    ['a PostHog personal key', 'phx_', 41],
    ['a New Relic key', 'NRAK-', 27],
    ['a ReadMe key', 'rdme_', 70],
    ['a Brevo key', 'xkeysib-', 80],
    ['a MailerSend token', 'mlsn.', 30],
    ['a OneSignal key', 'os_v2_app_ os_v2_org_', 100],
    ['a Paddle key', 'pdl_live_apikey_', 50],
    ['a Polar token', 'polar_oat_ polar_pat_', 20],
    ['a Shippo token', 'shippo_live_', 40],
    ['an EasyPost key', 'EZAK', 54],
];

;// CONCATENATED MODULE: ./src/util/secrets/shapes.ts
const SHAPES = [
    ['a GitHub token', /gh[pousr]_[A-Za-z0-9]{36,255}|github_pat_\w{60,255}/],
    ['a GitLab token', /gl(?:pat|dt|rt|ptt|cbt|oas)-[\w-]{20,300}(?:\.\w{2}\.\w{9})?/],
    ['an npm token', /npm_[A-Za-z0-9]{36}/],
    ['a PyPI token', /pypi-AgE[\w-]{50,1000}/],
    ['a RubyGems key', /rubygems_[a-f0-9]{48}/],
    ['a NuGet key', /oy2[a-z0-9]{43}/],
    ['a Docker Hub token', /dckr_[po]at_[\w-]{27,64}/],
    ['an AWS access key', /AKIA[A-Z0-9]{16}/],
    ['an AWS access key', /ASIA[A-Z0-9]{16}/, 'expires'],
    ['an Amazon Bedrock key', /ABSKQmVkcm9ja[A-Za-z0-9+/]{100,260}={0,2}/],
    ['an Entra client secret', /[\w~.]{3}\dQ~[\w~.-]{31,34}/],
    ['an Azure storage key', /AccountKey=[A-Za-z0-9+/]{86}==/],
    ['a Google API key', /AIza[\w-]{35}/],
    ['a Google OAuth secret', /GOCSPX-[\w-]{28}|ya29\.[\w-]{50,2000}/],
    ['a DigitalOcean token', /do[opr]_v1_[A-Za-z0-9]{64}/],
    ['a Fly.io token', /fo1_[\w-]{43}|fm2_[A-Za-z0-9+/]{100,2000}={0,2}/],
    ['a 1Password token', /ops_eyJ[\w+/-]{250,2000}={0,2}/],
    ['a Vault token', /hv[sb]\.[\w-]{24,500}/],
    ['a Terraform token', /[A-Za-z0-9]{14}\.atlasv1\.[\w=-]{60,70}/],
    ['a Slack token', /(?:xox[abceprs]|xapp)-\d{1,15}-[A-Za-z0-9-]{20,250}/],
    ['a Slack webhook', /hooks\.slack\.com\/services\/T\w{6,12}\/B\w{6,12}\/[A-Za-z0-9]{20,32}/],
    ['a Discord webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,80}/],
    ['a Telegram bot token', /(?:bot)?\d{8,10}:AA[\w-]{33}/],
    ['a Stripe key', /[sr]k_live_[A-Za-z0-9]{20,250}|whsec_[A-Za-z0-9]{32,64}/],
    ['a Shopify token', /shp(?:at|ca|pa|ss)_[A-Za-z0-9]{32}/],
    ['a Square token', /sq0(?:atp|csp)-[\w-]{22,43}/],
    ['a SendGrid key', /SG\.[\w-]{22}\.[\w-]{43}/],
    ['an Anthropic key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{32,200}/],
    ['an OpenAI key', /sk-(?:proj|svcacct|admin)-[\w-]{40,250}|sk-[A-Za-z0-9]{48}/],
    ['a Hugging Face token', /hf_[A-Za-z0-9]{34,40}/],
    ['a Databricks token', /dapi[a-f0-9]{32}/],
    ['a Grafana token', /glsa_\w{41}|glc_[A-Za-z0-9+/]{32,400}/],
    ['a Dynatrace token', /dt0[cs]\d\d\.[A-Z0-9]{24}\.[A-Z0-9]{64}/],
    ['an Airtable token', /pat[A-Za-z0-9]{14}\.[a-f0-9]{64}/],
    ['a Sentry token', /sntry[su]_[\w+/=]{60,400}/],
    ['an Atlassian token', /ATATT3[\w=-]{100,300}/],
    ['a Linear key', /lin_api_[A-Za-z0-9]{40}/],
    ['a Postman key', /PMAK-[a-f0-9]{24}-[a-f0-9]{34}/],
    ['an age key', /AGE-SECRET-KEY-1[A-Z0-9]{58}/],
];

;// CONCATENATED MODULE: ./src/util/secrets/scan.ts





const PRIVATE_KEY = 'a private key';
const ASSIGNED = 'a password or key';
const SHORTEST = 12;
const CANDIDATE = /[\w+/-]{16}|:\/\/[^\s/]{0,300}@|[Pp]ass|PASS|pwd|PWD/;
const IN_SECRET = Uint8Array.from({ length: 127 }, (_, code) => Number(code > 32 && !`"'(),`.includes(String.fromCharCode(code))));
function hasLongWord(text) {
    for (let start = 0; start + SHORTEST <= text.length;) {
        let at = start + SHORTEST - 1;
        while (at >= start && IN_SECRET[text.charCodeAt(at)] === 1)
            at--;
        if (at < start)
            return true;
        start = at + 1;
    }
    return false;
}
function mayHoldSecret(text) {
    return hasLongWord(text) && CANDIDATE.test(text);
}
function matches(text, pattern) {
    return text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)];
}
const TOKEN_START = /\b|(?<=_|\\[nt]|%[0-9A-F]{2})/;
let anyShape;
function* issuedTokens(text) {
    anyShape ??= regexWith('g') `${TOKEN_START}${anyOf(...SHAPES.map(([, { source }]) => `(${source})`))}(?![A-Za-z0-9])`;
    for (const match of matches(text, anyShape)) {
        const [token] = match;
        const [kind, , life] = SHAPES[match.indexOf(token, 1) - 1] ?? [];
        if (kind && !isPlaceholder(token) && /\d|[A-Z]/.test(token))
            yield { kind, start: match.index, end: match.index + token.length, issued: life !== 'expires' };
    }
}
let anyPrefixed;
function* prefixedTokens(text) {
    anyPrefixed ??= regexWith('g') `${TOKEN_START}(?=(${anyOf(...PREFIXED.flatMap(([, prefixes]) => prefixes.split(' ').map(escapePattern)))})([\w-]{20,400}))`;
    for (const { index, 1: prefix = '', 2: run = '' } of matches(text, anyPrefixed)) {
        const [kind, , shortest = 0] = PREFIXED.find(([, prefixes]) => prefixes.split(' ').includes(prefix)) ?? [];
        if (kind && run.length >= shortest && looksRandom(run))
            yield { kind, start: index, end: index + prefix.length + run.length, issued: true };
    }
}
const KEY_START = /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----|PuTTY-User-Key-File-\d:/g;
const KEY_END = /-----END [A-Z0-9 ]{0,40}-----|Private-MAC: \w+/;
const KEY_MATERIAL = /[A-Za-z0-9+/]{40,}/;
const LONGEST_KEY = 16_000;
function opensPrivateKey(text) {
    const tail = text.slice(-LONGEST_KEY);
    const last = [...tail.matchAll(KEY_START)].at(-1);
    return last !== undefined && !KEY_END.test(tail.slice(last.index));
}
function* privateKeys(text) {
    let end = 0;
    for (const { index: start, 0: opening } of matches(text, KEY_START)) {
        if (start < end)
            continue;
        const [next = ''] = text.slice(start + opening.length, start + 300).split('-----', 1);
        const material = KEY_MATERIAL.exec(next)?.[0];
        if (!material || isPlaceholder(material) || /(?:\.\.\.|…)/.test(next))
            continue;
        const rest = text.slice(start + opening.length, start + LONGEST_KEY);
        const closing = KEY_END.exec(rest);
        end = start + opening.length + (closing ? closing.index + closing[0].length : rest.length);
        yield { kind: PRIVATE_KEY, start, end, issued: false };
    }
}
const URL_CREDENTIALS = /:\/\/([^\s:/@'"`]{0,100}):([^\s/@'"`]{8,200})@([\w.-]{1,200})/g;
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)$/;
const MADE_UP_HOST = /^[^.]*$|(?:^|\.)(?:example|test|invalid|local|host|domain)(?:\.\w+)?$/;
const INTERPOLATED = /^[$%:@]|[{}<>[\]()]|\*\*|\.\.\./;
function* urlPasswords(text) {
    for (const { index, 1: user = '', 2: password = '', 3: host = '' } of matches(text, URL_CREDENTIALS)) {
        if (INTERPOLATED.test(password) || LOCAL_HOST.test(host) || isPlaceholder(password))
            continue;
        const isChosen = /\d/.test(password) && /[a-z]/i.test(password) && !/p[a@4]ss|secret|token|^\w+123$/i.test(password);
        const start = index + user.length + 4;
        if ((password.length >= 12 && looksRandom(password)) || (isChosen && !MADE_UP_HOST.test(host)))
            yield { kind: 'a password in a URL', start, end: start + password.length, issued: false };
    }
}
const SECRET_NAME = anyOf(/secret|token|pass(?:word|wd|phrase)?|pwd|credentials?|_auth/, /(?:api|access|secret|private|auth|signing|encryption|master|app|license)[_.-]?key(?:_base)?/);
const ASSIGNS = String.raw `["'\]]{0,2}(?::? &?(?:str|string))?[ \t]{0,40}(?::=|=>|[:=>])[ \t]{0,40}`;
const AUTH_HEADER = /authorization["']?[:=,] ?["'`]?(?:bearer|basic|token) /;
const ASSIGNED_VALUE = /(?:b?["'`])?([\w+/.~!@#$%^&*-]{12,2000}={0,2})(?![\w([{:])/;
const ASSIGNMENT = regexWith('gi') `(?:(${SECRET_NAME})${ASSIGNS}|${AUTH_HEADER})${ASSIGNED_VALUE}`;
const HARMLESS_NAME = regexWith('i') `${anyWord(`
  public publishable anon search site page next continuation sync [cx]srf cancel example sample fake dummy
  mock test encrypted hashed`)}[\w.-]{0,20}$|[?&]$`;
const NOT_A_LITERAL = /[$%@&*./~!#]\W|\$[A-Za-z_\d]+(?:\$|$)|[\w$]+(?:\.[\w$]{1,15})+$/;
const HARMLESS_VALUE = regex `^(?:0x|pk[_.]|[sr]k_test_|phc_|sha\d+-|${NOT_A_LITERAL})`;
function* assignedValues(text) {
    for (const { index, 0: whole, 1: name = '', 2: value = '' } of matches(text, ASSIGNMENT)) {
        if (value.length < (/pass|pwd/i.test(name) ? SHORTEST : 16) || HARMLESS_VALUE.test(value))
            continue;
        if (HARMLESS_NAME.test(text.slice(Math.max(0, index - 40), index)) || !looksRandom(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const KEY_NAME = /(?:[A-Za-z\d][_.-](?:KEY|[Kk]ey)|[a-z\d]Key|\bKEY)/;
const KEY_ASSIGNMENT = regexWith('g') `${KEY_NAME}${ASSIGNS}(?:b?["'\x60])?([\w+/-]{24,200}={0,2})(?![\w([{:.=])`;
const NOT_A_SECRET_KEY = exactWord(`
  pub public publishable anon site browser client frontend web js vite react write instrumentation ingest
  fingerprint gpg pgp host verify verification trusted root cache restore idempotency dedupe? partition row sort
  primary foreign unique lookup index map hash lock object bucket s3 file blob item entry record message translation
  i18n project issue flag feature template checksum integrity expected test mock fake dummy example sample`);
const PUBLIC_VALUE = regex `^${anyOf(/[\dA-F]{40}$|[\da-f]{40}$|[\da-f]{8}-[\da-f]{4}-/, /MII|MFkw|MCow|MIGf|AAAA|age1|6L[\w-]{38}$/)}`;
function* assignedKeys(text) {
    for (const { index, 0: whole, 1: value = '' } of matches(text, KEY_ASSIGNMENT)) {
        const name = /[\w.-]*$/.exec(text.slice(Math.max(0, index - 60), index + 1))?.[0] ?? '';
        const words = splitCamelCase(name)
            .toLowerCase()
            .split(/[\s_.-]+/);
        if (words.some(word => NOT_A_SECRET_KEY.test(word)) || HARMLESS_NAME.test(name))
            continue;
        if (HARMLESS_VALUE.test(value) || PUBLIC_VALUE.test(value) || !/\d/.test(value) || !looksRandom(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const SCANS = [issuedTokens, prefixedTokens, privateKeys, urlPasswords, assignedValues, assignedKeys];
function findSecrets(text) {
    if (!mayHoldSecret(text))
        return [];
    const found = SCANS.flatMap(scan => [...scan(text)]);
    const secrets = [];
    for (const secret of found.sort((a, b) => a.start - b.start)) {
        const last = secrets.at(-1);
        if (!last || secret.start >= last.end)
            secrets.push(secret);
        else
            Object.assign(last, secret.issued && secret, { start: last.start, end: Math.max(last.end, secret.end) });
    }
    return secrets;
}
function redact(text) {
    let masked = '';
    for (const { start, end } of findSecrets(text))
        masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\r\n]/g, '*');
    return masked + text.slice(masked.length);
}

;// CONCATENATED MODULE: ./src/util/text.ts

const PLAIN_ASCII = /^[ -~]*$/;
const SEGMENT_PIECE = 512;
let segmenter;
function* graphemes(text) {
    segmenter ??= new Intl.Segmenter();
    for (let at = 0; at < text.length;) {
        const found = Array.from(segmenter.segment(text.slice(at, at + SEGMENT_PIECE)), ({ segment }) => segment);
        if (at + SEGMENT_PIECE < text.length && found.length > 2)
            found.length -= 2;
        for (const segment of found) {
            at += segment.length;
            yield segment;
        }
    }
}
function visibleLength(text) {
    return PLAIN_ASCII.test(text) ? text.length : Array.from(graphemes(text)).length;
}
function shorten(text, max) {
    if (text.length <= max)
        return text;
    const start = text.slice(0, max * 16);
    if (start === text && visibleLength(text) <= max)
        return text;
    const masked = redact(start);
    const characters = PLAIN_ASCII.test(masked) ? masked.split('') : Array.from(graphemes(masked));
    return `${characters.slice(0, max - 1).join('')}…`;
}
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;
function printable(text) {
    return text.replace(UNPRINTABLE, character => (/\s/.test(character) ? ' ' : '\ufffd'));
}
function codeSpan(text) {
    const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longestRun + 1);
    const padding = longestRun > 0 || text === '' ? ' ' : '';
    return `${fence}${padding}${text}${padding}${fence}`;
}
function quote(text, max = 80) {
    return codeSpan(printable(shorten(text, max)));
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : nouns}`;
}
function listing(items, { most = Infinity, last = 'and' } = {}) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`;
}
function quotedList(texts, options) {
    const quoted = texts.map(text => quote(text));
    return listing(quoted, options);
}
function capitalise(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function shortHash(hash) {
    return hash.slice(0, 7);
}
function splitList(text) {
    return text
        .split(/[,\n]/)
        .map(item => item.trim())
        .filter(Boolean);
}
function detach(text) {
    return Buffer.from(text).toString();
}

;// CONCATENATED MODULE: ./src/library/flags.ts



const SWITCHES = ['last', 'edit', 'quiet', 'verbose'];
const MESSAGE_SOURCES = ['edit', 'last', 'from', 'to'];
function flagFor(name, value) {
    const flag = `--${name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
    if (value === true && SWITCHES.includes(name))
        return [flag];
    const items = Array.isArray(value) ? value : [value];
    const text = items.every(item => ['string', 'number', 'boolean'].includes(typeof item)) && items.join(',');
    if (text === false || text.includes('\0'))
        throw new UsageError(`The option ${quote(name)} has a value that no flag takes. Give text without NUL, a number, a boolean or a list.`);
    return name === 'cwd' ? ['-C', text] : [`${flag}=${text}`];
}
function invocationOf(command, options) {
    if (!values_isRecord(options))
        throw new UsageError(`\`${command}\` takes an object of options, as in \`${command}({ cwd })\`.`);
    const given = Object.entries(options).filter(([name, value]) => value !== undefined && value !== null && !(value === false && SWITCHES.includes(name)));
    const flagsOf = (entries) => entries.flatMap(entry => flagFor(...entry));
    if (command !== 'lint' || given.some(([name]) => MESSAGE_SOURCES.includes(name)))
        return { flags: flagsOf(given), input: '' };
    if (typeof options.message !== 'string')
        throw new UsageError('There is nothing to lint. Give `message` as text, or `last`, `from` or `edit`.');
    return { flags: flagsOf(given.filter(([name]) => name !== 'message')), input: options.message };
}

;// CONCATENATED MODULE: ./src/library/run.ts






let free = (0,external_node_os_namespaceObject.availableParallelism)();
const waiting = [];
async function inTurn(work) {
    if (free > 0)
        free--;
    else
        await new Promise(resolve => waiting.push(resolve));
    try {
        return await work();
    }
    finally {
        const next = waiting.shift();
        if (next)
            next();
        else
            free++;
    }
}
async function runNode(args, input, cwd, env) {
    const child = (0,external_node_child_process_namespaceObject.spawn)(process.execPath, args, { cwd, env, windowsHide: true });
    await (0,external_node_events_namespaceObject.once)(child, 'spawn');
    child.stdin.on('error', () => undefined).end(input);
    const [stdout, stderr] = await Promise.all([(0,consumers_namespaceObject.text)(child.stdout), (0,consumers_namespaceObject.text)(child.stderr), (0,external_node_events_namespaceObject.once)(child, 'close')]);
    return { status: child.exitCode, stdout, stderr };
}
function resultOf({ status, stdout, stderr }) {
    if ((status === EXIT.fine || status === EXIT.invalid) && stdout.startsWith('{'))
        return JSON.parse(stdout);
    const said = /^gitwise: ([^]*?)\s*(?:^Add --help[^]*)?(?![^])/m.exec(stderr)?.[1];
    throw new GitwiseError(said ?? `gitwise ended without a result. ${stderr.trim() || 'Run it again.'}`, status === EXIT.usage ? EXIT.usage : EXIT.cannot);
}
async function runCommand(program, command, options) {
    const { flags, input } = invocationOf(command, options);
    const [cwd, env] = [process.cwd(), { ...process.env, ELECTRON_RUN_AS_NODE: '1' }];
    const args = [program, command, ...flags, '--format=json'];
    const ended = await inTurn(() => runNode(args, input, cwd, env)).catch((error) => {
        throw new GitwiseError(`gitwise could not be started: ${messageOf(error)}.`, EXIT.cannot);
    });
    return resultOf(ended);
}

;// CONCATENATED MODULE: ./src/library/index.ts


const PROGRAM = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(__dirname), 'cli', 'index.js');
function lint(options) {
    return runCommand(PROGRAM, 'lint', options);
}
function check(options = {}) {
    return runCommand(PROGRAM, 'check', options);
}
function bump(options = {}) {
    return runCommand(PROGRAM, 'bump', options);
}

module.exports = __webpack_exports__;
/******/ })()
;