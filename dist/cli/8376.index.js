"use strict";
exports.id = 8376;
exports.ids = [8376];
exports.modules = {

/***/ 8376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: function() { return /* binding */ readCleanup; }
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10308);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37667);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, blocking: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
}


/***/ }),

/***/ 10308:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: function() { return /* binding */ gitPath; },
/* harmony export */   TU: function() { return /* binding */ Git; },
/* harmony export */   b7: function() { return /* binding */ OLDEST_GIT; },
/* harmony export */   tv: function() { return /* binding */ gitFailure; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);



const OLDEST_GIT = '2.31';
const STDERR_KEPT = 16_384;
let located;
const missingGit = () => new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`);
async function gitPath() {
    if (process.platform !== 'win32')
        return 'git';
    const path = await (located ??= __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723)).then(({ locateGit }) => locateGit()));
    if (path === '')
        throw missingGit();
    return path;
}
function cannotStart(error) {
    if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT')
        return missingGit();
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git could not be started: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200)}. Check the folder and the git installation.`);
}
function gitFailure(args, { status, stderr }) {
    const command = `git ${args[0] ?? ''}`;
    if (status === null)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} was killed before it finished, so there is no result. Run this again.`);
    const lines = stderr.split('\n').filter(line => line.trim() !== '');
    const cause = lines.find(line => /^(?:fatal|error):/.test(line)) ?? lines.at(-1) ?? `exit code ${status}`;
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} failed: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 300)}. Put that right and run this again.`);
}
class Git {
    constructor(setup) {
        this.setup = setup;
    }
    with({ cwd = this.setup.cwd, env = {}, options = [], readOnly = this.setup.readOnly, }) {
        return new Git({
            cwd,
            env: { ...this.setup.env, ...env },
            options: [...(this.setup.options ?? []), ...options],
            readOnly,
        });
    }
    async attempt(args, input) {
        if (this.setup.blocking) {
            const { cwd, env } = this.setup;
            const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(await gitPath(), this.arguments(args), { cwd, env, input, windowsHide: true });
            if (result.error)
                throw cannotStart(result.error);
            return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
        }
        if (input === undefined && !this.setup.readOnly) {
            const { runToEnd } = await __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723));
            return runToEnd(await gitPath(), this.arguments(args), this.setup).catch((error) => Promise.reject(cannotStart(error)));
        }
        const { output, ended } = await this.start(args, input ?? '');
        const chunks = [];
        output.on('data', (chunk) => chunks.push(chunk));
        return { ...(await ended), stdout: Buffer.concat(chunks) };
    }
    async bytes(args, input) {
        const result = await this.attempt(args, input);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async text(args, input) {
        return (await this.bytes(args, input)).toString().replace(/\n$/, '');
    }
    async lookUp(args) {
        const result = await this.attempt(args);
        if (result.status === 1)
            return null;
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout.toString().replace(/\n$/, '');
    }
    async *stream(args, input = '') {
        const { output, ended, stop } = await this.start(args, input);
        try {
            yield* output;
            const result = await ended;
            if (result.status !== 0)
                throw gitFailure(args, result);
        }
        finally {
            stop();
        }
    }
    async start(args, input) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(await gitPath(), this.arguments(args), {
            cwd: this.setup.cwd,
            env: this.setup.env,
            windowsHide: true,
        });
        if (child.pid === undefined)
            throw cannotStart(await new Promise(resolve => child.on('error', resolve)));
        let stderr = '';
        child.stderr
            .setEncoding('utf8')
            .on('data', (text) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
        child.stdin.on('error', () => undefined);
        if (input !== undefined)
            child.stdin.end(input);
        const ended = new Promise(resolve => {
            child.on('close', status => {
                resolve({ status, stderr });
            });
        });
        return { stdin: child.stdin, output: child.stdout, ended, stop: () => void child.kill() };
    }
    arguments(args) {
        return [...(this.setup.options ?? []), ...args];
    }
}


/***/ }),

/***/ 18830:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: function() { return /* binding */ asLines; },
/* harmony export */   JC: function() { return /* binding */ isNullId; },
/* harmony export */   Pf: function() { return /* binding */ fieldsOf; },
/* harmony export */   V0: function() { return /* binding */ records; },
/* harmony export */   Xy: function() { return /* binding */ NEWLINE; },
/* harmony export */   eg: function() { return /* binding */ interleaved; },
/* harmony export */   gR: function() { return /* binding */ asId; },
/* harmony export */   qI: function() { return /* binding */ asFields; },
/* harmony export */   wh: function() { return /* binding */ NUL; }
/* harmony export */ });
async function* records(chunks, separator, limit = Infinity) {
    const mark = String.fromCharCode(separator);
    let pending = [];
    let pendingBytes = 0;
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end < 0) {
            if (pendingBytes <= limit)
                pending.push(chunk);
            pendingBytes += chunk.length;
            continue;
        }
        yield Buffer.concat([...pending, chunk.subarray(0, end)])
            .toString()
            .split(mark);
        pending = [chunk.subarray(end + 1)];
        pendingBytes = chunk.length - end - 1;
    }
    if (pendingBytes > 0)
        yield [Buffer.concat(pending).toString()];
}
const NUL = 0;
const NEWLINE = 10;
function asLines(items) {
    return items.length === 0 ? '' : `${items.join('\n')}\n`;
}
function asFields(items) {
    return items.map(item => `${item}\0`).join('');
}
function fieldsOf(output) {
    return output.split('\0').filter(Boolean);
}
function isNullId(id) {
    return /^0+$/.test(id);
}
function asId(text) {
    const isId = text !== null && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text) && !isNullId(text);
    return isId ? text.toLowerCase() : null;
}
async function* interleaved(streams) {
    const arrived = [];
    let wake = () => undefined;
    function pull(stream) {
        const step = stream.next();
        const arrive = () => {
            arrived.push({ stream, step });
            wake();
        };
        step.then(arrive, arrive);
    }
    try {
        streams.forEach(pull);
        for (let open = streams.length; open > 0;) {
            const next = arrived.shift();
            if (!next) {
                await new Promise(resolve => (wake = resolve));
                continue;
            }
            const step = await next.step;
            if (step.done)
                open--;
            else {
                pull(next.stream);
                yield step.value;
            }
        }
    }
    finally {
        await Promise.allSettled(streams.map(stream => stream.return(undefined)));
    }
}


/***/ }),

/***/ 37667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: function() { return /* binding */ readGitConfig; },
/* harmony export */   BG: function() { return /* binding */ decodeAsGit; },
/* harmony export */   IN: function() { return /* binding */ readLocalSetting; },
/* harmony export */   Ot: function() { return /* binding */ utf8Names; },
/* harmony export */   Xb: function() { return /* binding */ writeLocalSetting; },
/* harmony export */   r4: function() { return /* binding */ readPushRemote; },
/* harmony export */   xN: function() { return /* binding */ readIdentity; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18830);



async function readGitConfig({ git }, pattern) {
    const settings = new Map();
    for (const entry of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((await git.lookUp(['config', '-z', '--get-regexp', pattern])) ?? '')) {
        const [name = '', ...value] = entry.split('\n');
        settings.set(name, value.join('\n'));
    }
    return settings;
}
function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await readGitConfig(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`gitwise cannot read the encoding ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ })

};
;