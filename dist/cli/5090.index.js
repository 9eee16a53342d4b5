"use strict";
exports.id = 5090;
exports.ids = [5090];
exports.modules = {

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

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFiles: function() { return /* binding */ readFiles; },
/* harmony export */   readIndex: function() { return /* binding */ readIndex; },
/* harmony export */   readLinks: function() { return /* binding */ readLinks; },
/* harmony export */   readObjects: function() { return /* binding */ readObjects; },
/* harmony export */   readProject: function() { return /* binding */ readProject; },
/* harmony export */   readTree: function() { return /* binding */ readTree; }
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() => listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]));
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)])));
}
async function readLinks({ git, fetchTrees }, commit) {
    await fetchTrees?.([commit]);
    const paths = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch)
            if (!entry.startsWith('100'))
                paths.push(entry.slice(entry.indexOf('\t') + 1));
    return paths;
}


/***/ })

};
;