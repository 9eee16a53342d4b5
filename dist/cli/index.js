#!/usr/bin/env node
/******/ (function() { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 70017:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: function() { return /* binding */ codeOf; },
/* harmony export */   ML: function() { return /* binding */ CannotError; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   dc: function() { return /* binding */ EXIT; },
/* harmony export */   eb: function() { return /* binding */ UsageError; },
/* harmony export */   x7: function() { return /* binding */ GitwiseError; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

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
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) && typeof error.message === 'string' ? error.message : String(error);
}
function codeOf(error) {
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) && typeof error.code === 'string' ? error.code : undefined;
}


/***/ }),

/***/ 53269:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ withAncestors; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function withAncestors(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) === path ? [path] : [path, ...withAncestors((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))];
}


/***/ }),

/***/ 7656:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: function() { return /* binding */ groupBy; },
/* harmony export */   Am: function() { return /* binding */ unique; },
/* harmony export */   Bj: function() { return /* binding */ memoize; },
/* harmony export */   Ez: function() { return /* binding */ memoizeText; },
/* harmony export */   cz: function() { return /* binding */ sum; },
/* harmony export */   u4: function() { return /* binding */ isRecord; }
/* harmony export */ });
function isRecord(value) {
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


/***/ }),

/***/ 42613:
/***/ (function(module) {

module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ (function(module) {

module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ (function(module) {

module.exports = require("child_process");

/***/ }),

/***/ 24434:
/***/ (function(module) {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function(module) {

module.exports = require("fs");

/***/ }),

/***/ 91943:
/***/ (function(module) {

module.exports = require("fs/promises");

/***/ }),

/***/ 58611:
/***/ (function(module) {

module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ (function(module) {

module.exports = require("https");

/***/ }),

/***/ 69278:
/***/ (function(module) {

module.exports = require("net");

/***/ }),

/***/ 34589:
/***/ (function(module) {

module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function(module) {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function(module) {

module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function(module) {

module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function(module) {

module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function(module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function(module) {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function(module) {

module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function(module) {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function(module) {

module.exports = require("node:fs");

/***/ }),

/***/ 51455:
/***/ (function(module) {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ (function(module) {

module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function(module) {

module.exports = require("node:http2");

/***/ }),

/***/ 77030:
/***/ (function(module) {

module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ (function(module) {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ (function(module) {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function(module) {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ (function(module) {

module.exports = require("node:process");

/***/ }),

/***/ 41792:
/***/ (function(module) {

module.exports = require("node:querystring");

/***/ }),

/***/ 80481:
/***/ (function(module) {

module.exports = require("node:readline");

/***/ }),

/***/ 57075:
/***/ (function(module) {

module.exports = require("node:stream");

/***/ }),

/***/ 46193:
/***/ (function(module) {

module.exports = require("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ (function(module) {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function(module) {

module.exports = require("node:tls");

/***/ }),

/***/ 7066:
/***/ (function(module) {

module.exports = require("node:tty");

/***/ }),

/***/ 73136:
/***/ (function(module) {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function(module) {

module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function(module) {

module.exports = require("node:util/types");

/***/ }),

/***/ 30714:
/***/ (function(module) {

module.exports = require("node:vm");

/***/ }),

/***/ 75919:
/***/ (function(module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function(module) {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ (function(module) {

module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ (function(module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function(module) {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ (function(module) {

module.exports = require("stream");

/***/ }),

/***/ 13193:
/***/ (function(module) {

module.exports = require("string_decoder");

/***/ }),

/***/ 53557:
/***/ (function(module) {

module.exports = require("timers");

/***/ }),

/***/ 64756:
/***/ (function(module) {

module.exports = require("tls");

/***/ }),

/***/ 52018:
/***/ (function(module) {

module.exports = require("tty");

/***/ }),

/***/ 39023:
/***/ (function(module) {

module.exports = require("util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			id: moduleId,
/******/ 			loaded: false,
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Flag the module as loaded
/******/ 		module.loaded = true;
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	!function() {
/******/ 		var getProto = Object.getPrototypeOf ? function(obj) { return Object.getPrototypeOf(obj); } : function(obj) { return obj.__proto__; };
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach(function(key) { def[key] = function() { return value[key]; }; });
/******/ 			}
/******/ 			def['default'] = function() { return value; };
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	}();
/******/ 	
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
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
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
/******/ 	/* webpack/runtime/node module decorator */
/******/ 	!function() {
/******/ 		__nccwpck_require__.nmd = function(module) {
/******/ 			module.paths = [];
/******/ 			if (!module.children) module.children = [];
/******/ 			return module;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(70017);
;// CONCATENATED MODULE: external "node:module"
var external_node_module_namespaceObject = require("node:module");
var external_node_module_default = /*#__PURE__*/__nccwpck_require__.n(external_node_module_namespaceObject);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __nccwpck_require__(30714);
// EXTERNAL MODULE: ./src/util/folders.ts
var folders = __nccwpck_require__(53269);
;// CONCATENATED MODULE: ./src/tasks/cache.ts



const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
const WRITABLE_BY_OTHERS = 0o022;
function isOwn(path, forbiddenMode = 0) {
    const { uid, mode } = (0,external_node_fs_.statSync)(path);
    return !process.getuid || (uid === process.getuid() && (mode & forbiddenMode) === 0);
}
function isInProject(path, cwd) {
    const above = [...(0,folders/* withAncestors */.f)(path), ...(0,folders/* withAncestors */.f)((0,external_node_fs_.realpathSync)(path))];
    return above.some(folder => folder === cwd || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')));
}
class Cache {
    constructor(folder, owner) {
        this.folder = folder;
        this.owner = owner;
        this.isSwept = false;
    }
    static open(env, cwd, owner) {
        const home = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, env.HOME && (0,external_node_path_.join)(env.HOME, '.cache')].find(path => path && (0,external_node_path_.isAbsolute)(path));
        if (!home)
            return undefined;
        const folder = (0,external_node_path_.join)(home, 'gitwise');
        try {
            const nearest = (0,folders/* withAncestors */.f)(folder).find(path => (0,external_node_fs_.existsSync)(path)) ?? folder;
            if (!isOwn(nearest) || isInProject(nearest, (0,external_node_fs_.realpathSync)(cwd)))
                return undefined;
            if (nearest !== folder)
                (0,external_node_fs_.mkdirSync)(folder, { recursive: true, mode: 0o700 });
            return isOwn(folder, WRITABLE_BY_OTHERS) ? new Cache(folder, owner) : undefined;
        }
        catch {
            return undefined;
        }
    }
    read(name, key) {
        try {
            const [head, entry] = [this.head(key), (0,external_node_fs_.readFileSync)(this.pathOf(name))];
            const middle = (head.length + entry.length) / 2;
            const value = entry.subarray(head.length, middle);
            const isSound = head.equals(entry.subarray(0, head.length)) && value.equals(entry.subarray(middle));
            return isSound && value.length > 0 ? value : undefined;
        }
        catch {
            return undefined;
        }
    }
    write(name, key, value) {
        const path = this.pathOf(name);
        const unfinished = `${path}.${process.pid}`;
        try {
            this.dropOld();
            (0,external_node_fs_.writeFileSync)(unfinished, Buffer.concat([this.head(key), value, value]), { mode: 0o600 });
            (0,external_node_fs_.renameSync)(unfinished, path);
        }
        catch {
        }
    }
    head(key) {
        return Buffer.concat([Buffer.from(`${this.owner}\0${key.length}\0`), key]);
    }
    pathOf(name) {
        const hash = Buffer.from(this.owner + name).reduce((sum, byte) => (sum * 31 + byte) >>> 0, 0);
        return (0,external_node_path_.join)(this.folder, hash.toString(16));
    }
    dropOld() {
        if (this.isSwept)
            return;
        this.isSwept = true;
        for (const name of (0,external_node_fs_.readdirSync)(this.folder)) {
            const path = (0,external_node_path_.join)(this.folder, name);
            if (Date.now() - (0,external_node_fs_.statSync)(path).mtimeMs > KEPT_MILLISECONDS)
                (0,external_node_fs_.rmSync)(path, { force: true });
        }
    }
}

;// CONCATENATED MODULE: ./src/cli/code-cache.ts





const writesAtExit = [];
function runCached(cache, module, file) {
    const source = (0,external_node_fs_.readFileSync)(file);
    const cachedData = cache.read(file, source);
    const script = new external_node_vm_.Script(external_node_module_default().wrap(source.toString()), { filename: file, cachedData });
    if (!cachedData)
        writesAtExit.push(() => {
            cache.write(file, source, script.createCachedData());
        });
    const run = script.runInThisContext();
    run(module.exports, module.require.bind(module), module, file, (0,external_node_path_.dirname)(file));
}
function startCache() {
    const entry = (0,external_node_fs_.realpathSync)(process.argv[1] ?? '.');
    const bundle = (0,external_node_path_.dirname)(entry);
    const installation = [entry, (0,external_node_fs_.statSync)(entry).ctimeMs, (0,external_node_fs_.statSync)(bundle).ctimeMs];
    const node = [process.version, process.arch, process.env.NODE_OPTIONS, ...process.execArgv];
    const cache = Cache.open(process.env, '.', [...installation, ...node].join(' '));
    if (!cache)
        return undefined;
    const loaders = external_node_module_default().createRequire(entry).extensions;
    const usual = loaders['.js'];
    loaders['.js'] = (module, file) => {
        if ((0,external_node_path_.dirname)(file) === bundle)
            runCached(cache, module, file);
        else
            usual(module, file);
    };
    process.once('exit', () => {
        for (const write of writesAtExit)
            write();
    });
    return cache;
}

;// CONCATENATED MODULE: ./src/cli/index.ts



const [INPUT, OUTPUT, ERROR] = [0, 1, 2];
const CHUNK = 65_536;
let outputFault;
function isTerminal(descriptor, stream) {
    const stats = (0,external_node_fs_.fstatSync)(descriptor);
    const isNull = () => process.platform !== 'win32' && stats.rdev === (0,external_node_fs_.statSync)('/dev/null').rdev;
    return stats.isCharacterDevice() && !isNull() && stream().isTTY === true;
}
function retrying(transfer) {
    for (;;)
        try {
            return transfer();
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) === 'EOF')
                return 0;
            if ((0,errors/* codeOf */.$N)(error) !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        }
}
function write(descriptor, text) {
    const bytes = Buffer.from(text);
    try {
        for (let done = 0; done < bytes.length;)
            done += retrying(() => (0,external_node_fs_.writeSync)(descriptor, bytes, done));
    }
    catch (error) {
        if (descriptor === OUTPUT && (0,errors/* codeOf */.$N)(error) !== 'EPIPE')
            outputFault ??= error;
    }
}
function readInput(limit) {
    const chunks = [];
    for (let total = 0, count = 1; count > 0 && total <= limit; total += count) {
        const chunk = Buffer.allocUnsafe(CHUNK);
        count = retrying(() => (0,external_node_fs_.readSync)(INPUT, chunk));
        chunks.push(chunk.subarray(0, count));
    }
    return Promise.resolve(Buffer.concat(chunks));
}
const args = process.argv.slice(2);
const terminal = {
    input: isTerminal(INPUT, () => process.stdin),
    output: isTerminal(OUTPUT, () => process.stdout),
    error: isTerminal(ERROR, () => process.stderr),
};
const io = {
    cwd: '.',
    env: process.env,
    terminal,
    readInput,
    cache: args[0] === 'lint' ? startCache() : undefined,
    stdout: text => {
        if (terminal.output)
            process.stdout.write(text);
        else
            write(OUTPUT, text);
    },
    stderr: text => {
        if (terminal.error)
            process.stderr.write(text);
        else
            write(ERROR, text);
    },
};
void Promise.all(/* import() */[__nccwpck_require__.e(3731), __nccwpck_require__.e(9361)]).then(__nccwpck_require__.bind(__nccwpck_require__, 39361)).then(async ({ main }) => {
    const code = await main(args, io);
    if (outputFault !== undefined)
        io.stderr(`gitwise: The output is not whole: ${(0,errors/* messageOf */.bD)(outputFault)}. Free some space, or write it elsewhere.\n`);
    const status = outputFault === undefined ? code : errors/* EXIT */.dc.cannot;
    process.exitCode = status;
    if (!terminal.output && !terminal.error)
        process.exit();
    if (status > errors/* EXIT */.dc.invalid)
        setTimeout(() => process.exit(), 100).unref();
});

module.exports = __webpack_exports__;
/******/ })()
;