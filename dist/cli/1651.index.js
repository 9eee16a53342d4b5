"use strict";
exports.id = 1651;
exports.ids = [1651];
exports.modules = {

/***/ 21651:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dispatch: function() { return /* binding */ dispatch; }
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
;// CONCATENATED MODULE: ./package.json
var package_namespaceObject = /*#__PURE__*/JSON.parse('{"rE":"0.0.0-development"}');
// EXTERNAL MODULE: ./src/config/overrides.ts
var overrides = __webpack_require__(90423);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/cli/command-table.ts
const COMMANDS = {
    'Check and release:': {
        check: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(710), __webpack_require__.e(3563), __webpack_require__.e(7873), __webpack_require__.e(2287), __webpack_require__.e(5958)]).then(__webpack_require__.bind(__webpack_require__, 92345)),
        ci: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(710), __webpack_require__.e(3563), __webpack_require__.e(7873), __webpack_require__.e(9574), __webpack_require__.e(2287), __webpack_require__.e(1163), __webpack_require__.e(926)]).then(__webpack_require__.bind(__webpack_require__, 30926)),
        lint: () => Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 16662)),
        bump: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(3563), __webpack_require__.e(553)]).then(__webpack_require__.bind(__webpack_require__, 51561)),
        notes: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(3563), __webpack_require__.e(9574), __webpack_require__.e(6848), __webpack_require__.e(9540)]).then(__webpack_require__.bind(__webpack_require__, 99540)),
        changelog: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(3563), __webpack_require__.e(9574), __webpack_require__.e(6848), __webpack_require__.e(8819)]).then(__webpack_require__.bind(__webpack_require__, 48819)),
        release: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(8921), __webpack_require__.e(6133), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(6210), __webpack_require__.e(8860), __webpack_require__.e(710), __webpack_require__.e(3563), __webpack_require__.e(951), __webpack_require__.e(9574), __webpack_require__.e(415)]).then(__webpack_require__.bind(__webpack_require__, 90415)),
        replay: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(3563), __webpack_require__.e(6848), __webpack_require__.e(9749)]).then(__webpack_require__.bind(__webpack_require__, 99749)),
        api: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(710), __webpack_require__.e(4008)]).then(__webpack_require__.bind(__webpack_require__, 58952)),
        advise: () => Promise.all(/* import() */[__webpack_require__.e(7873), __webpack_require__.e(1163), __webpack_require__.e(8008)]).then(__webpack_require__.bind(__webpack_require__, 18008)),
    },
    'Set up:': {
        init: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8815), __webpack_require__.e(6210), __webpack_require__.e(9531)]).then(__webpack_require__.bind(__webpack_require__, 79531)),
        hook: () => Promise.all(/* import() */[__webpack_require__.e(6210), __webpack_require__.e(1186)]).then(__webpack_require__.bind(__webpack_require__, 61186)),
    },
    'Write commits:': {
        suggest: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(6210), __webpack_require__.e(710), __webpack_require__.e(8243), __webpack_require__.e(4537), __webpack_require__.e(7408)]).then(__webpack_require__.bind(__webpack_require__, 51420)),
        commit: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(6210), __webpack_require__.e(710), __webpack_require__.e(8243), __webpack_require__.e(951), __webpack_require__.e(4537), __webpack_require__.e(5474), __webpack_require__.e(8324)]).then(__webpack_require__.bind(__webpack_require__, 78324)),
        split: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(6210), __webpack_require__.e(710), __webpack_require__.e(8243), __webpack_require__.e(951), __webpack_require__.e(4537), __webpack_require__.e(5474), __webpack_require__.e(9202)]).then(__webpack_require__.bind(__webpack_require__, 99202)),
        fix: () => Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(3995)]).then(__webpack_require__.bind(__webpack_require__, 93995)),
        pr: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(6210), __webpack_require__.e(8860), __webpack_require__.e(710), __webpack_require__.e(3563), __webpack_require__.e(7873), __webpack_require__.e(2287), __webpack_require__.e(7571)]).then(__webpack_require__.bind(__webpack_require__, 7571)),
    },
    'Work with branches:': {
        start: () => Promise.all(/* import() */[__webpack_require__.e(6210), __webpack_require__.e(7873), __webpack_require__.e(7290)]).then(__webpack_require__.bind(__webpack_require__, 27290)),
        sync: () => Promise.all(/* import() */[__webpack_require__.e(6210), __webpack_require__.e(4655)]).then(__webpack_require__.bind(__webpack_require__, 84655)),
        strategy: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8815), __webpack_require__.e(9198)]).then(__webpack_require__.bind(__webpack_require__, 49198)),
        conflicts: () => Promise.all(/* import() */[__webpack_require__.e(6210), __webpack_require__.e(6168), __webpack_require__.e(6050)]).then(__webpack_require__.bind(__webpack_require__, 76050)),
        history: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(6168), __webpack_require__.e(9903), __webpack_require__.e(7144)]).then(__webpack_require__.bind(__webpack_require__, 47144)),
        bisect: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(6210), __webpack_require__.e(6168), __webpack_require__.e(9903), __webpack_require__.e(3213)]).then(__webpack_require__.bind(__webpack_require__, 23213)),
    },
    'Look things up:': {
        config: () => Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(9563)]).then(__webpack_require__.bind(__webpack_require__, 89563)),
        explain: () => Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(4773)]).then(__webpack_require__.bind(__webpack_require__, 4773)),
    },
};
const COMMAND_NAMES = Object.values(COMMANDS).flatMap(commands => Object.keys(commands));

// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
// EXTERNAL MODULE: ./src/cli/io.ts
var cli_io = __webpack_require__(71604);
// EXTERNAL MODULE: ./src/cli/session.ts
var cli_session = __webpack_require__(12594);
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