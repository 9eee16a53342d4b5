"use strict";
exports.id = 228;
exports.ids = [228];
exports.modules = {

/***/ 7847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dispatch: () => (/* binding */ dispatch)
});

// EXTERNAL MODULE: ../../main/node_modules/commander/esm.mjs
var esm = __webpack_require__(7485);
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = /*#__PURE__*/JSON.parse('{"rE":"0.0.0-development"}');
// EXTERNAL MODULE: ./src/config/overrides.ts
var overrides = __webpack_require__(5750);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/cli/command-table.ts
const COMMANDS = {
    'Check and release:': {
        check: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6773), __webpack_require__.e(1876), __webpack_require__.e(6710), __webpack_require__.e(303)]).then(__webpack_require__.bind(__webpack_require__, 8136)),
        lint: () => Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 6319)),
        bump: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6773), __webpack_require__.e(1876), __webpack_require__.e(9609)]).then(__webpack_require__.bind(__webpack_require__, 9009)),
        notes: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6773), __webpack_require__.e(1876), __webpack_require__.e(5604)]).then(__webpack_require__.bind(__webpack_require__, 3510)),
        advise: () => Promise.all(/* import() */[__webpack_require__.e(6710), __webpack_require__.e(8553)]).then(__webpack_require__.bind(__webpack_require__, 8993)),
    },
    'Set up:': {
        init: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3645), __webpack_require__.e(7787), __webpack_require__.e(6336)]).then(__webpack_require__.bind(__webpack_require__, 6336)),
        hook: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(4872)]).then(__webpack_require__.bind(__webpack_require__, 4872)),
    },
    'Write commits:': {
        suggest: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(556), __webpack_require__.e(9896), __webpack_require__.e(7063)]).then(__webpack_require__.bind(__webpack_require__, 7063)),
        commit: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(556), __webpack_require__.e(9896), __webpack_require__.e(592), __webpack_require__.e(2900), __webpack_require__.e(9925)]).then(__webpack_require__.bind(__webpack_require__, 9925)),
        split: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(556), __webpack_require__.e(9896), __webpack_require__.e(592), __webpack_require__.e(2900), __webpack_require__.e(2427)]).then(__webpack_require__.bind(__webpack_require__, 2427)),
        fix: () => Promise.all(/* import() */[__webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(7260)]).then(__webpack_require__.bind(__webpack_require__, 7260)),
        pr: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(7787), __webpack_require__.e(6773), __webpack_require__.e(1876), __webpack_require__.e(6710), __webpack_require__.e(2220)]).then(__webpack_require__.bind(__webpack_require__, 2220)),
    },
    'Work with branches:': {
        start: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(4941)]).then(__webpack_require__.bind(__webpack_require__, 4941)),
        sync: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(109)]).then(__webpack_require__.bind(__webpack_require__, 109)),
        strategy: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3645), __webpack_require__.e(5005)]).then(__webpack_require__.bind(__webpack_require__, 5005)),
        conflicts: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(4670)]).then(__webpack_require__.bind(__webpack_require__, 4670)),
        history: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(5751), __webpack_require__.e(5027)]).then(__webpack_require__.bind(__webpack_require__, 5027)),
        bisect: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(7787), __webpack_require__.e(5751), __webpack_require__.e(5724)]).then(__webpack_require__.bind(__webpack_require__, 5724)),
    },
    'Look things up:': {
        config: () => Promise.all(/* import() */[__webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(1241)]).then(__webpack_require__.bind(__webpack_require__, 1241)),
        explain: () => Promise.all(/* import() */[__webpack_require__.e(1), __webpack_require__.e(2147), __webpack_require__.e(7466)]).then(__webpack_require__.bind(__webpack_require__, 7466)),
    },
};
const COMMAND_NAMES = Object.values(COMMANDS).flatMap(commands => Object.keys(commands));

// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(3614);
// EXTERNAL MODULE: ./src/cli/io.ts
var cli_io = __webpack_require__(9849);
// EXTERNAL MODULE: ./src/cli/session.ts + 2 modules
var cli_session = __webpack_require__(7905);
;// CONCATENATED MODULE: ./src/cli/program.ts











const DEFAULT_COMMAND = 'check';
const USUAL_FORMATS = ['text', 'json', 'markdown'];
const HELP_OR_VERSION = ['help', '-h', '--help', '-V', '--version'];
const FLAGS_BEFORE_A_VALUE = ['-C', '--format', '--config', '--preset'];
const FLAG_IN_ONE_WORD = /^(?:-[qv]|--quiet|--verbose|--(?:format|config|preset)=.*|-C.+)$/s;
function skipSharedFlags(args) {
    for (let at = 0;; at++) {
        const arg = args[at] ?? '';
        if (FLAGS_BEFORE_A_VALUE.includes(arg))
            at++;
        else if (!FLAG_IN_ONE_WORD.test(arg))
            return at;
    }
}
function findCommand(args) {
    const at = skipSharedFlags(args);
    const name = args[at];
    if (name !== undefined && HELP_OR_VERSION.includes(name))
        return { words: args.slice(at) };
    if (name === undefined || name.startsWith('-'))
        return { name: DEFAULT_COMMAND, words: [DEFAULT_COMMAND, ...args] };
    if (COMMAND_NAMES.includes(name))
        return { name, words: [name, ...args.toSpliced(at, 1)] };
    const close = (0,nearest/* nearest */.p)(name, COMMAND_NAMES);
    throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(name)} is not a command. ${close ? `Did you mean \`${close}\`?` : '`gitwise --help` lists them.'}`);
}
function addCommand(program, name, definition, io, finish) {
    const formats = (0,values/* unique */.Am)([...USUAL_FORMATS, ...(definition.formats ?? [])]);
    const command = program.command(name).description(definition.summary);
    definition.setup?.(command);
    (0,flags/* addSharedFlags */.sr)(command, formats, definition.changes ?? false);
    command
        .addHelpText('after', `\nExamples:\n${definition.examples.map(line => `  ${line}`).join('\n')}`)
        .action(async () => {
        const flags = command.opts();
        const session = await cli_session/* Session */.N.open(io, (0,overrides/* parseChoice */.HU)('--format', String(flags.format), formats), flags);
        finish((await definition.run(session, flags, command.args)) ?? errors/* EXIT */.dc.fine);
    });
}
async function dispatch(args, io) {
    const { name: wanted, words } = findCommand(args);
    const program = new esm/* Command */.uB('gitwise')
        .description('Lints commits, checks them against their diffs and works out the next version. With no command, it runs `check`.')
        .addHelpText('after', '\nExit codes: 0 fine, 1 the result is invalid, 2 wrong usage or config, 3 cannot do the job.')
        .showHelpAfterError('Add --help for the flags of this command.')
        .configureOutput({
        writeOut: io.stdout,
        writeErr: io.stderr,
        outputError: (text, write) => {
            write(`${(0,cli_io/* errorLine */.B)(text.replace(/^error: /, '').trim())}\n`);
        },
    })
        .exitOverride();
    if (!wanted)
        program.version(package_namespaceObject.rE, '-V, --version', 'show the version of gitwise');
    let code = errors/* EXIT */.dc.fine;
    for (const [heading, commands] of Object.entries(COMMANDS))
        for (const [name, load] of Object.entries(commands))
            if (!wanted || name === wanted)
                addCommand(program.commandsGroup(heading), name, (await load()).default, io, result => (code = result));
    try {
        await program.parseAsync(words, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        return error.exitCode === 0 ? errors/* EXIT */.dc.fine : errors/* EXIT */.dc.usage;
    }
    return code;
}


/***/ })

};
;