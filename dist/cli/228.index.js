"use strict";
exports.id = 228;
exports.ids = [228];
exports.modules = {

/***/ 20228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dispatch: () => (/* binding */ dispatch)
});

// EXTERNAL MODULE: ../../main/node_modules/commander/esm.mjs
var esm = __webpack_require__(17485);
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = /*#__PURE__*/JSON.parse('{"rE":"0.0.0-development"}');
// EXTERNAL MODULE: ./src/config/overrides.ts
var overrides = __webpack_require__(5750);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(32082);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(14674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(79739);
;// CONCATENATED MODULE: ./src/cli/command-table.ts
const COMMANDS = {
    'Check and release:': {
        check: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(279), __webpack_require__.e(7592), __webpack_require__.e(6710), __webpack_require__.e(7513), __webpack_require__.e(2254)]).then(__webpack_require__.bind(__webpack_require__, 18136)),
        ci: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(279), __webpack_require__.e(7592), __webpack_require__.e(6710), __webpack_require__.e(6194), __webpack_require__.e(7513), __webpack_require__.e(1699), __webpack_require__.e(1662)]).then(__webpack_require__.bind(__webpack_require__, 71662)),
        lint: () => Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 96319)),
        bump: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(7592), __webpack_require__.e(353)]).then(__webpack_require__.bind(__webpack_require__, 9009)),
        notes: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(7592), __webpack_require__.e(6194), __webpack_require__.e(379), __webpack_require__.e(7477)]).then(__webpack_require__.bind(__webpack_require__, 7477)),
        changelog: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(7592), __webpack_require__.e(6194), __webpack_require__.e(379), __webpack_require__.e(594)]).then(__webpack_require__.bind(__webpack_require__, 30594)),
        release: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(1154), __webpack_require__.e(7787), __webpack_require__.e(3093), __webpack_require__.e(279), __webpack_require__.e(7592), __webpack_require__.e(592), __webpack_require__.e(6194), __webpack_require__.e(6880)]).then(__webpack_require__.bind(__webpack_require__, 56880)),
        replay: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(7592), __webpack_require__.e(379), __webpack_require__.e(1324)]).then(__webpack_require__.bind(__webpack_require__, 21324)),
        api: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(1154), __webpack_require__.e(3093), __webpack_require__.e(279), __webpack_require__.e(2830)]).then(__webpack_require__.bind(__webpack_require__, 77682)),
        advise: () => Promise.all(/* import() */[__webpack_require__.e(6710), __webpack_require__.e(1783)]).then(__webpack_require__.bind(__webpack_require__, 11783)),
    },
    'Set up:': {
        init: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3645), __webpack_require__.e(7787), __webpack_require__.e(8524)]).then(__webpack_require__.bind(__webpack_require__, 48524)),
        hook: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(5700)]).then(__webpack_require__.bind(__webpack_require__, 5700)),
    },
    'Write commits:': {
        suggest: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(7787), __webpack_require__.e(279), __webpack_require__.e(9751), __webpack_require__.e(4060), __webpack_require__.e(1245)]).then(__webpack_require__.bind(__webpack_require__, 7063)),
        commit: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(7787), __webpack_require__.e(279), __webpack_require__.e(9751), __webpack_require__.e(592), __webpack_require__.e(4060), __webpack_require__.e(6982), __webpack_require__.e(8627)]).then(__webpack_require__.bind(__webpack_require__, 88627)),
        split: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(7787), __webpack_require__.e(279), __webpack_require__.e(9751), __webpack_require__.e(592), __webpack_require__.e(4060), __webpack_require__.e(6982), __webpack_require__.e(1342)]).then(__webpack_require__.bind(__webpack_require__, 91342)),
        fix: () => Promise.all(/* import() */[__webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(7260)]).then(__webpack_require__.bind(__webpack_require__, 67260)),
        pr: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6749), __webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(1154), __webpack_require__.e(7787), __webpack_require__.e(3093), __webpack_require__.e(279), __webpack_require__.e(7592), __webpack_require__.e(6710), __webpack_require__.e(7513), __webpack_require__.e(2153)]).then(__webpack_require__.bind(__webpack_require__, 62153)),
    },
    'Work with branches:': {
        start: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(7322)]).then(__webpack_require__.bind(__webpack_require__, 14941)),
        sync: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(109)]).then(__webpack_require__.bind(__webpack_require__, 30109)),
        strategy: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(3645), __webpack_require__.e(5005)]).then(__webpack_require__.bind(__webpack_require__, 25005)),
        conflicts: () => Promise.all(/* import() */[__webpack_require__.e(7787), __webpack_require__.e(4670)]).then(__webpack_require__.bind(__webpack_require__, 54670)),
        history: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(5751), __webpack_require__.e(5027)]).then(__webpack_require__.bind(__webpack_require__, 15027)),
        bisect: () => Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(7787), __webpack_require__.e(5751), __webpack_require__.e(6307)]).then(__webpack_require__.bind(__webpack_require__, 36307)),
    },
    'Look things up:': {
        config: () => Promise.all(/* import() */[__webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(1241)]).then(__webpack_require__.bind(__webpack_require__, 31241)),
        explain: () => Promise.all(/* import() */[__webpack_require__.e(3779), __webpack_require__.e(342), __webpack_require__.e(850), __webpack_require__.e(7466)]).then(__webpack_require__.bind(__webpack_require__, 37466)),
    },
};
const COMMAND_NAMES = Object.values(COMMANDS).flatMap(commands => Object.keys(commands));

// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(83614);
// EXTERNAL MODULE: ./src/cli/io.ts
var cli_io = __webpack_require__(19849);
// EXTERNAL MODULE: ./src/cli/session.ts
var cli_session = __webpack_require__(10609);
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