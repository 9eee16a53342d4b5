"use strict";
exports.id = 8921;
exports.ids = [8921];
exports.modules = {

/***/ 89589:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: function() { return /* binding */ addShape; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41017);


const FILES_READ = 100;
const LINES_READ = 8;
const PROSE_LINE = /^\s*(?:\/[/*]|\*|#\s|>>>|(?:[A-Za-z`][\w`',.-]* ){4}[^=;{(]*$)/;
function sample(items, most) {
    const step = Math.ceil(items.length / most);
    return step <= 1 ? items : items.filter((_, at) => at % step === 0);
}
function proseShare(files) {
    const lines = [];
    for (const { hunks } of sample(files, 2))
        for (const { added, removed } of sample(hunks, 2))
            lines.push(...sample(added.length > 0 ? added : removed, LINES_READ / 2));
    return lines.filter(line => PROSE_LINE.test(line.slice(0, 120))).length / (lines.length + 1);
}
function addCode(features, files, share) {
    const added = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files, file => file.added);
    const deleted = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files, file => file.deleted);
    const set = (name, value) => {
        if (value)
            features.set(name, Number(value) * Math.sqrt(share));
    };
    set('code:any', true);
    set('code:added', Math.log1p(added) / 3);
    set('code:deleted', Math.log1p(deleted) / 3);
    set('code:growth', (added - deleted) / (added + deleted + 2));
    set('code:files', Math.log(files.length) / 2);
    set('code:only-adds', deleted === 0);
    set('code:only-deletes', added === 0);
    set('code:shrinks', added < deleted);
    set('code:even', added === deleted);
    set('code:prose', 2 * proseShare(files));
    for (const { status } of files)
        set(`file:${status}`, status !== 'modified');
}
function addShape(features, change) {
    const weights = new Map();
    const code = [];
    let total = 0;
    for (const file of sample(change.files, FILES_READ)) {
        const role = (0,_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .k)(file);
        if (role === 'generated')
            continue;
        const weight = file.kind === 'lockfile' ? 1 : Math.sqrt(1 + file.added + file.deleted);
        weights.set(role, (weights.get(role) ?? 0) + weight);
        total += weight;
        if (role === 'source')
            code.push(file);
    }
    for (const [role, weight] of weights)
        features.set(`share:${role}`, weight / total).set(`${weights.size === 1 ? 'only' : 'has'}:${role}`, 1);
    if (code.length > 0)
        addCode(features, code, (weights.get('source') ?? 0) / total);
    return features;
}


/***/ }),

/***/ 68921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  detectTypes: function() { return /* binding */ detectTypes; }
});

// EXTERNAL MODULE: ./src/analysis/detect/scope.ts
var scope = __webpack_require__(45508);
// EXTERNAL MODULE: ./src/analysis/detect/type.ts + 2 modules
var detect_type = __webpack_require__(66242);
;// CONCATENATED MODULE: ./src/analysis/detect/types.model.json
var types_model_namespaceObject = /*#__PURE__*/JSON.parse('{"both":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[91,-13,88,-24,37,-117,-62],"weights":{"code:added":[-19,-3,1,58,-46,5,5],"code:any":[-9,-15,-25,14,31,23,-18],"code:deleted":[0,-6,-6,-3,-14,46,-17],"code:even":[-15,-3,21,-67,47,25,-8],"code:files":[8,-5,3,27,-13,-24,4],"code:growth":[-13,4,0,88,-20,-55,-2],"code:only-adds":[-9,-3,-8,48,4,-39,6],"code:only-deletes":[16,-1,-4,0,-13,4,-2],"code:prose":[8,-4,66,-32,-49,14,-4],"code:shrinks":[12,-5,-11,-27,0,33,-3],"file:added":[-32,5,-20,108,0,-36,-24],"file:deleted":[49,-2,-4,39,-54,-19,-9],"file:renamed":[-2,-1,-3,-14,-32,55,-3],"has:asset":[0,0,8,-4,-3,0,-1],"has:build":[45,8,-39,49,-59,-23,20],"has:ci":[-11,53,-29,16,10,-15,-24],"has:comments":[21,8,-6,0,-32,15,-5],"has:config":[4,10,36,-39,5,-11,-4],"has:docs":[-7,-8,22,109,-43,-28,-44],"has:source":[13,-16,-51,30,55,22,-53],"has:test":[-3,-9,-50,69,32,-4,-33],"has:testing":[-4,1,2,9,20,-2,-27],"has:tooling":[10,22,-14,-17,9,-3,-7],"only:asset":[-2,-3,47,-7,-25,-3,-6],"only:build":[83,9,-16,-52,8,-40,8],"only:ci":[68,118,-34,-68,-93,-32,41],"only:comments":[-27,-19,73,5,-4,-36,8],"only:config":[48,80,-33,-15,-58,-12,-9],"only:docs":[-26,-9,106,-50,23,-18,-26],"only:source":[-99,-49,-30,83,35,92,-32],"only:test":[-73,-62,-21,-8,-27,39,153],"only:testing":[-32,-27,-69,37,-24,56,59],"only:tooling":[82,-51,21,-24,5,-15,-19],"opens:adding":[-29,-8,44,19,-63,-14,51],"opens:altering":[-1,-29,4,-8,63,31,-60],"opens:building":[32,3,7,-26,-18,5,-4],"opens:checking":[-3,8,-9,3,0,-39,40],"opens:condition":[-7,19,-14,49,-9,-41,4],"opens:depending":[-32,6,-14,-14,61,-6,0],"opens:documenting":[-3,-21,-24,15,19,-8,22],"opens:enabling":[0,-4,-5,34,14,-25,-14],"opens:fault":[-1,0,2,-16,50,-33,-1],"opens:fixing":[33,-3,30,-16,-9,-47,12],"opens:guarding":[-16,-18,-14,23,24,-11,13],"opens:improving":[2,-5,19,26,-35,1,-8],"opens:integrating":[0,0,1,-1,-2,-4,6],"opens:logging":[-1,3,1,22,-25,10,-10],"opens:needless":[0,-1,-4,31,-22,-3,-1],"opens:negation":[-7,46,-8,-33,28,-13,-13],"opens:other":[35,3,-5,-2,-8,14,-37],"opens:removing":[-33,-5,13,-15,-55,85,10],"opens:restructuring":[-12,-6,6,-41,-34,77,11],"opens:structure":[6,-3,-2,-12,-11,24,-2],"opens:swapping":[14,20,-16,-59,19,55,-33],"opens:testing":[23,-3,-9,-18,29,-35,13],"says:absence":[8,-8,-23,52,-10,-8,-10],"says:adding":[-50,15,37,46,-31,-33,17],"says:altering":[20,-18,9,-27,-15,36,-6],"says:building":[77,78,-87,1,-39,4,-33],"says:callable":[-25,-5,-28,65,-6,26,-27],"says:checking":[-34,13,-45,22,39,25,-21],"says:condition":[32,-29,-33,0,38,-28,20],"says:depending":[47,-39,-57,18,43,-8,-3],"says:documenting":[-52,-8,182,-58,3,4,-71],"says:enabling":[-37,-24,0,110,34,-92,8],"says:fault":[-32,-26,-10,58,-15,2,22],"says:fixing":[37,-11,29,-24,83,-53,-61],"says:guarding":[-26,-14,-12,-28,89,-42,34],"says:improving":[37,-16,30,0,-59,29,-21],"says:integrating":[-58,118,-19,-45,-37,34,6],"says:logging":[-45,1,10,-17,15,52,-16],"says:needless":[-13,8,-73,38,-55,111,-16],"says:negation":[-39,26,-39,35,59,-26,-17],"says:removing":[-17,-24,15,11,-3,2,16],"says:restructuring":[-14,-9,4,-7,-13,31,8],"says:structure":[-18,-8,-20,-19,-27,120,-29],"says:swapping":[-23,37,-21,-19,-42,40,29],"says:testing":[-7,42,-75,-55,-45,61,78],"share:asset":[-4,-5,85,-15,-44,-6,-11],"share:build":[188,-29,-119,31,23,-110,15],"share:ci":[40,311,-117,-32,-130,-70,-2],"share:comments":[-39,-23,123,2,-80,-9,26],"share:config":[98,95,108,-141,-59,-39,-63],"share:docs":[-80,-44,288,44,-17,-82,-109],"share:source":[-99,-124,-156,44,176,214,-53],"share:test":[-155,-103,-168,52,23,82,269],"share:testing":[-59,-56,-121,63,87,69,18],"share:tooling":[124,-4,10,-63,10,-30,-47],"verb:add":[-2,-2,16,-9,3,-17,10],"verb:adjust":[-2,1,1,-2,-11,9,4],"verb:allow":[-2,-2,-1,16,-8,-1,-2],"verb:avoid":[0,0,0,1,11,-11,-1],"verb:build":[8,-1,1,-4,-4,1,0],"verb:bump":[-1,-1,-1,-3,8,0,-1],"verb:cal":[0,0,0,7,-4,-3,0],"verb:chang":[-2,-1,-3,-11,17,1,-1],"verb:consider":[-3,0,0,-3,11,-4,-1],"verb:convert":[0,0,0,4,-2,-3,1],"verb:correct":[-1,0,14,-11,14,-17,2],"verb:creat":[-1,-1,-2,-5,-7,10,7],"verb:disabl":[2,1,17,0,-15,-5,0],"verb:do":[-3,0,-2,-7,8,3,1],"verb:don\'t":[-1,9,-2,-9,6,-1,-2],"verb:drop":[-3,-4,-2,18,-4,0,-5],"verb:export":[-2,0,-1,4,-13,13,-1],"verb:expos":[0,0,-1,-4,-5,10,0],"verb:fetch":[-6,8,-1,-4,-2,6,-1],"verb:fix":[9,-3,-8,7,-14,9,1],"verb:get":[-1,0,0,-7,12,-3,-1],"verb:handl":[-6,0,-1,-8,18,-1,-1],"verb:ignor":[0,0,-1,-8,10,-3,2],"verb:implement":[0,0,-1,21,-9,-10,-1],"verb:import":[1,-1,0,-3,-1,5,0],"verb:improv":[0,0,4,5,0,-7,-1],"verb:includ":[-1,2,-2,-12,22,-6,-2],"verb:initial":[1,1,-1,6,-14,-1,8],"verb:mov":[-2,-3,2,-3,-7,7,6],"verb:only":[-4,4,0,-6,10,-5,1],"verb:pas":[0,0,0,1,-4,5,-1],"verb:prevent":[0,1,0,11,-9,-2,-1],"verb:provid":[0,1,0,5,-2,-1,-2],"verb:reduc":[0,0,0,6,9,-5,-8],"verb:releas":[0,0,-3,10,-4,-3,0],"verb:remov":[-1,-1,7,-17,19,0,-7],"verb:renam":[-3,2,-2,-3,-8,15,-2],"verb:replac":[5,0,2,-10,18,-10,-4],"verb:reset":[0,0,0,-5,21,-14,0],"verb:revert":[-5,0,-4,-5,15,-2,2],"verb:run":[-4,4,0,-1,-9,-1,12],"verb:set":[15,-9,-3,23,-13,-4,-9],"verb:simplify":[4,0,0,-4,3,-2,-1],"verb:skip":[-1,4,-1,10,-5,-6,0],"verb:stop":[-4,-1,0,-9,18,-7,3],"verb:support":[3,-2,-2,-10,15,-3,-1],"verb:switch":[3,-1,1,-2,-8,5,2],"verb:test":[-1,1,0,-4,6,-7,5],"verb:throw":[0,0,0,-5,-6,12,0],"verb:typo":[0,0,-3,0,4,-1,0],"verb:updat":[-7,2,9,-4,3,-4,1],"verb:upgrad":[-5,-1,-1,2,4,-1,1],"verb:us":[-5,5,-2,-4,-4,14,-5],"verb:warn":[0,0,0,5,-4,-1,-1],"word:a":[-4,-3,20,20,-6,-9,-19],"word:about":[0,0,4,0,-3,0,0],"word:accept":[0,0,0,-3,4,-1,0],"word:acces":[0,0,-1,-8,-2,10,0],"word:action":[-2,9,-1,-2,-3,-1,-1],"word:actual":[0,0,0,-6,0,7,-1],"word:add":[2,-2,12,6,18,-39,3],"word:adjust":[-2,1,1,-2,-11,9,4],"word:after":[3,3,-1,-13,1,5,2],"word:against":[-2,11,0,-2,-3,0,-4],"word:all":[-7,0,5,0,-7,11,-3],"word:allow":[-2,-2,-1,5,3,0,-3],"word:an":[-2,-1,-1,-4,16,-9,1],"word:and":[-10,2,-16,25,-12,17,-5],"word:api":[-6,2,-2,21,6,-15,-5],"word:are":[0,0,1,-2,-3,5,0],"word:argument":[0,0,0,-14,10,5,-1],"word:array":[0,0,-3,3,0,5,-3],"word:as":[-4,-5,23,-9,6,-7,-4],"word:assert":[-1,-1,0,11,0,-13,4],"word:assertion":[0,0,-4,0,0,21,-18],"word:at":[0,0,-1,-11,-6,14,4],"word:auth":[5,0,-2,-5,11,-11,3],"word:avoid":[-1,1,0,0,13,-14,2],"word:await":[0,0,0,-4,4,-3,3],"word:bas":[0,4,0,9,-10,-4,1],"word:be":[-1,1,1,-2,6,0,-6],"word:befor":[2,0,-1,-14,14,-1,0],"word:better":[1,-1,0,-6,0,9,-2],"word:block":[0,0,0,-8,-6,14,0],"word:body":[0,0,0,-5,-6,11,0],"word:branch":[-1,1,2,-9,29,-15,-7],"word:buffer":[-2,-1,0,8,16,-10,-11],"word:bug":[-1,-1,4,8,-23,14,0],"word:build":[12,16,-4,-1,-8,-8,-8],"word:bump":[-1,-1,-1,-3,8,0,-1],"word:bundl":[-5,-2,-2,6,3,0,-1],"word:button":[-1,-1,-3,18,-5,-5,-4],"word:by":[3,-4,-1,-5,5,4,-2],"word:cach":[-2,3,-2,-6,-3,11,-2],"word:cal":[-1,-1,-2,19,14,-28,-1],"word:callback":[0,0,-1,3,-8,7,-1],"word:can":[0,1,0,-3,-16,16,2],"word:cas":[-1,0,0,-3,-4,-2,11],"word:chang":[-5,-1,0,-14,21,-8,8],"word:character":[0,0,-1,-4,-4,9,0],"word:check":[-2,2,-7,1,18,3,-16],"word:checkout":[-1,6,-4,0,-1,0,-1],"word:ci":[-1,1,-2,-5,7,1,-1],"word:clas":[-2,-1,6,-5,-15,8,8],"word:clos":[-1,-1,-1,-3,-1,8,-1],"word:cod":[-1,1,6,2,11,-26,8],"word:color":[0,4,-1,3,-4,-5,3],"word:com":[0,0,0,0,5,-5,1],"word:command":[5,-1,1,-3,-6,-2,6],"word:comment":[-1,0,25,8,-26,0,-6],"word:commit":[-7,4,1,5,0,-1,-2],"word:condition":[-4,1,-2,-8,2,12,-1],"word:config":[-6,11,0,-1,-6,1,0],"word:configuration":[7,-4,2,0,-4,0,-1],"word:consider":[-3,0,0,-7,18,-5,-1],"word:consol":[0,0,0,-1,6,-5,0],"word:constant":[0,0,0,-1,-3,5,0],"word:content":[-1,0,13,-6,-11,6,0],"word:context":[0,0,0,3,-12,10,0],"word:correct":[-3,-1,12,1,26,-22,-12],"word:coverag":[3,-1,-3,-2,-2,-1,6],"word:creat":[-1,-2,-3,-9,-3,12,6],"word:data":[0,-1,-1,-13,5,11,-2],"word:debug":[4,0,-1,-2,-4,2,1],"word:default":[-1,0,-4,13,1,-13,3],"word:defin":[0,-1,-2,0,4,-1,-1],"word:definition":[-2,-1,-1,-3,2,6,-2],"word:delet":[-3,4,-1,1,-1,-11,12],"word:dep":[10,1,-1,-3,-3,-6,2],"word:dependency":[-2,-5,-3,3,17,-3,-6],"word:deprecat":[0,0,-4,6,6,-7,-1],"word:description":[-1,-1,-1,9,-2,-1,-4],"word:detail":[-1,-1,5,-4,5,-7,4],"word:directory":[0,0,-1,-4,7,-2,1],"word:disabl":[2,1,17,5,-20,-5,0],"word:do":[-3,4,-5,-7,-1,10,2],"word:doc":[-3,3,-11,3,12,-3,0],"word:documentation":[0,0,9,-6,-1,-2,0],"word:don\'t":[-1,9,-2,-9,6,-1,-2],"word:drop":[-3,-4,-3,19,-4,0,-5],"word:duplicat":[0,0,0,0,-9,7,2],"word:dur":[-3,-1,0,-2,-9,11,4],"word:each":[-1,0,0,-15,10,9,-2],"word:element":[-1,-1,-1,17,-4,-10,0],"word:els":[0,0,-1,-3,4,-8,7],"word:empty":[0,0,-1,8,-10,4,-1],"word:enabl":[0,3,0,-1,5,-6,0],"word:end":[-2,0,0,17,-2,-2,-11],"word:enforc":[3,-3,0,9,-6,-3,0],"word:ensur":[3,-4,-1,-5,5,-1,4],"word:enterpris":[-3,-1,0,14,-2,-5,-2],"word:entry":[0,0,-3,7,-4,1,-1],"word:environment":[-1,0,-1,-8,13,-4,0],"word:equal":[0,0,0,1,-5,4,0],"word:error":[-2,-2,-11,-3,10,25,-16],"word:escap":[0,0,0,-1,-8,10,-1],"word:esm":[-2,-1,-1,8,-2,-1,-1],"word:event":[-1,0,-6,27,9,-14,-16],"word:exampl":[0,0,14,-19,-9,15,0],"word:exception":[-2,-1,-3,18,-39,25,2],"word:exclud":[-2,0,0,1,5,-1,-2],"word:exist":[3,0,0,-1,5,-6,0],"word:expect":[-1,1,-7,10,0,-6,4],"word:explicit":[0,2,0,11,-7,-5,-1],"word:export":[-4,-2,-4,8,-7,11,-3],"word:expos":[0,0,-1,-4,-5,10,0],"word:expression":[0,-1,-2,-7,-1,8,3],"word:extend":[0,0,0,-4,5,0,0],"word:fail":[0,-4,-3,1,2,-1,5],"word:fals":[0,0,-1,16,-17,4,-1],"word:fetch":[1,8,-1,-7,-5,5,-1],"word:field":[4,0,-1,-4,6,-4,-1],"word:fil":[28,6,-1,-10,2,-15,-9],"word:filter":[0,0,-1,0,1,-2,4],"word:first":[0,0,-1,-10,16,-4,-1],"word:fix":[12,-4,1,-10,-6,9,-2],"word:flag":[-2,0,-1,-3,-11,10,6],"word:for":[-13,-1,1,9,24,-20,0],"word:form":[0,0,1,9,-10,1,-1],"word:format":[-4,0,13,2,-14,5,-2],"word:found":[0,0,-1,-9,12,-4,2],"word:from":[-22,3,8,-11,-12,29,5],"word:ful":[-1,-4,-1,-1,3,-4,7],"word:function":[0,-1,-3,-8,16,6,-10],"word:generat":[0,0,-1,15,3,-2,-14],"word:get":[-2,1,-1,-9,13,-6,4],"word:gh":[-3,-1,0,14,-3,-5,-2],"word:git":[-9,12,-1,4,-4,-1,-1],"word:github":[-2,-2,0,0,9,-3,-2],"word:global":[-1,-1,-5,17,-3,-5,-2],"word:handl":[-6,-1,0,-8,17,0,-2],"word:has":[-1,0,0,4,-6,0,3],"word:hash":[3,0,1,-1,-7,4,0],"word:hav":[-6,1,-1,0,8,0,0],"word:header":[-15,-1,16,-6,21,-14,-1],"word:helper":[-1,-1,0,9,-3,-2,-2],"word:history":[-6,8,-1,0,-2,0,2],"word:hook":[2,3,-1,11,-10,-4,-1],"word:http":[0,0,0,-5,5,-1,1],"word:id":[0,0,-5,11,-4,0,-1],"word:if":[-1,-4,-3,26,5,-31,9],"word:ignor":[-2,2,-1,-6,9,-4,2],"word:imag":[-1,1,0,11,-14,-2,6],"word:implement":[0,0,-1,21,-10,-9,-1],"word:import":[1,-1,-1,-4,-8,26,-12],"word:improv":[-1,-1,6,8,-2,-8,-2],"word:improvement":[8,-2,0,-6,-6,5,0],"word:in":[-6,7,16,-4,22,-34,0],"word:includ":[-5,7,0,-16,10,7,-3],"word:index":[-1,0,-1,-3,16,-15,4],"word:information":[-1,0,-2,-8,0,13,-1],"word:init":[0,0,0,-5,10,-4,0],"word:initial":[1,1,0,6,-12,-1,5],"word:input":[0,0,-1,-2,5,-2,0],"word:instanc":[0,0,-1,8,-8,2,0],"word:instead":[-1,-1,2,-5,-4,11,-2],"word:interfac":[0,0,-1,20,-15,-3,-1],"word:invalid":[-1,3,0,6,-2,-3,-1],"word:is":[-2,-1,-7,25,12,-14,-13],"word:issu":[-2,0,1,-28,24,-7,12],"word:it":[-1,2,-5,2,-5,8,-1],"word:jest":[1,1,-1,6,7,-7,-6],"word:js":[-4,-7,-2,1,-5,6,11],"word:json":[2,0,1,-6,-9,12,0],"word:key":[-1,0,0,14,-5,-8,-1],"word:languag":[0,0,0,5,-4,-1,0],"word:last":[0,0,-1,-4,0,5,0],"word:latest":[-5,-4,0,-2,3,4,3],"word:level":[-2,4,-1,-4,6,-5,2],"word:limit":[0,0,0,-1,-12,12,1],"word:lin":[0,0,-2,-9,13,-6,4],"word:link":[3,2,7,-9,5,-7,0],"word:lint":[-1,2,13,0,-13,-2,2],"word:list":[0,0,4,-2,-6,5,-1],"word:load":[-1,0,0,-5,4,3,-1],"word:log":[-1,-1,-4,-4,-32,38,4],"word:lts":[6,-8,1,-1,-2,0,3],"word:main":[0,0,-4,-2,-1,8,-1],"word:major":[0,4,-6,-2,5,0,1],"word:mak":[15,-15,1,0,-2,2,0],"word:manual":[0,0,-12,3,5,4,0],"word:map":[0,0,-1,-8,-6,17,-1],"word:mark":[-5,0,-6,1,11,0,-1],"word:master":[-3,5,0,0,3,0,-4],"word:match":[-1,1,-1,-2,4,1,-2],"word:merg":[0,0,0,-3,8,-4,0],"word:messag":[0,0,-10,1,8,-1,1],"word:method":[-3,0,-5,10,-25,19,4],"word:migrat":[0,0,0,9,-3,-6,1],"word:mis":[2,0,-1,-12,1,8,3],"word:mock":[2,-1,-1,-2,-1,-4,7],"word:mod":[3,-1,-2,-4,-16,18,1],"word:modul":[5,-1,-1,5,-10,2,0],"word:mor":[-2,5,3,-11,7,-16,12],"word:mov":[-2,-3,2,-3,-7,7,6],"word:multi":[0,0,0,-2,-1,0,4],"word:multipl":[-3,-2,0,12,9,-13,-3],"word:nam":[0,-1,-10,-4,3,16,-4],"word:new":[-2,0,-1,16,1,-16,1],"word:no":[-7,0,-7,23,-5,-1,-4],"word:nod":[15,-26,-6,19,1,8,-12],"word:non":[2,0,-1,-11,17,-10,3],"word:not":[-5,-1,-12,5,16,-8,5],"word:now":[-1,0,1,-3,6,-6,3],"word:npm":[-10,9,-10,-5,14,0,0],"word:nul":[-2,-1,-2,22,-7,-3,-7],"word:number":[0,0,0,8,27,-10,-24],"word:object":[-1,-1,-1,-8,5,2,3],"word:of":[-15,4,-5,5,25,-6,-7],"word:old":[0,0,-7,5,9,-7,0],"word:on":[-13,17,-2,-2,24,-3,-21],"word:only":[-5,5,0,-12,2,9,1],"word:open":[0,-1,0,-2,8,-5,0],"word:option":[-1,0,5,-16,11,-5,7],"word:or":[0,0,1,-7,4,2,0],"word:order":[4,-1,-2,5,-6,0,0],"word:other":[0,0,0,-5,3,2,0],"word:out":[0,1,-4,-6,-12,16,6],"word:output":[-12,-2,14,7,3,-6,-3],"word:overrid":[0,-1,0,-17,-13,12,19],"word:own":[0,0,0,-4,-3,7,0],"word:packag":[-1,-1,-10,-6,6,11,1],"word:pag":[-10,-2,17,-4,4,-5,0],"word:param":[0,0,0,-5,6,0,-1],"word:parameter":[-1,-1,-2,-18,47,-16,-9],"word:pas":[0,1,0,5,-4,1,-2],"word:path":[0,0,0,-6,37,-14,-17],"word:pattern":[0,1,8,-5,-2,-1,0],"word:peer":[-2,0,-1,-7,12,0,-2],"word:permission":[-1,1,-1,5,0,-4,-1],"word:pin":[-2,2,-1,-6,-2,7,2],"word:plugin":[-10,-3,8,1,-5,15,-6],"word:prettier":[5,1,0,-2,-11,3,3],"word:prevent":[0,1,0,10,-7,-5,2],"word:print":[0,0,0,2,-7,5,0],"word:proces":[-8,10,-1,-11,-6,9,8],"word:prop":[0,0,-2,8,-1,-5,-1],"word:proper":[-2,3,0,-4,4,-1,0],"word:property":[-1,-1,0,-5,16,-9,0],"word:publish":[-8,4,-2,3,5,-2,0],"word:pul":[0,4,0,-2,-4,-1,2],"word:push":[0,0,0,-2,4,-4,3],"word:query":[-2,-1,0,20,-12,-7,3],"word:quot":[0,0,0,-6,-7,14,0],"word:rather":[0,4,0,-4,-6,7,-1],"word:react":[12,1,-2,-3,-6,0,-2],"word:read":[-1,0,0,-2,4,-1,0],"word:recommend":[0,-1,-2,20,-14,-3,0],"word:reduc":[0,0,0,5,7,-2,-9],"word:redundant":[0,0,0,-2,6,-4,0],"word:referenc":[-1,4,10,-12,7,-5,-1],"word:regexp":[4,-4,0,-2,12,-10,1],"word:relat":[0,0,0,-7,9,-2,0],"word:releas":[-11,-1,-9,20,8,-8,1],"word:remot":[-2,5,-1,-2,1,-1,-1],"word:remov":[3,-4,6,-14,16,-1,-5],"word:renam":[-3,2,-2,-1,-8,14,-3],"word:render":[-6,0,0,7,2,-3,0],"word:renovat":[5,-2,3,-1,-4,0,-1],"word:replac":[5,0,2,-10,18,-10,-4],"word:report":[-1,0,1,-12,17,-3,-2],"word:repository":[1,4,-2,-5,11,-8,-2],"word:request":[0,3,-1,0,9,-1,-11],"word:requir":[-1,2,-11,8,14,-5,-7],"word:reset":[0,0,0,-4,21,-15,-1],"word:resolv":[0,0,-1,-3,-12,15,1],"word:result":[0,0,-1,-2,-6,3,6],"word:return":[-1,-1,-2,22,-36,18,-2],"word:revert":[-5,0,-8,-5,18,-2,2],"word:right":[-1,0,0,10,-5,-3,-1],"word:rol":[0,0,-1,11,-1,-4,-4],"word:run":[6,-4,-2,-14,-3,-6,22],"word:sam":[0,0,-1,10,1,-8,0],"word:script":[6,-5,-1,-2,0,0,3],"word:search":[0,0,0,-3,-16,20,0],"word:section":[0,0,-2,6,-4,0,-1],"word:security":[-1,1,0,6,-3,-2,0],"word:semantic":[-9,1,8,-4,5,-2,0],"word:server":[-1,-1,-1,-6,-11,12,9],"word:set":[14,-10,-5,28,-20,-4,-4],"word:setup":[6,-1,0,-3,-4,-2,4],"word:should":[0,0,0,-5,15,-9,0],"word:simplify":[4,0,0,-1,1,-3,-1],"word:siz":[-1,0,0,-1,1,-3,4],"word:skip":[-2,6,-1,6,-13,5,0],"word:snapshot":[4,-1,-1,0,-5,4,-2],"word:som":[4,-1,-5,-1,-12,15,0],"word:spac":[0,0,-4,1,18,-5,-10],"word:specify":[-2,0,1,-1,5,-3,1],"word:spel":[-2,-1,-5,-1,10,12,-13],"word:start":[4,-1,0,-6,-4,1,6],"word:statement":[-1,0,-1,-4,1,12,-7],"word:status":[0,0,1,10,-2,-8,0],"word:step":[-2,3,3,16,-7,2,-15],"word:stop":[-4,-1,0,-14,14,-1,6],"word:string":[-1,0,-1,11,-23,15,-2],"word:suggestion":[0,0,0,-1,4,-2,-2],"word:support":[-2,-5,-4,28,-9,-7,-1],"word:svg":[-7,-1,3,9,-2,-1,-1],"word:switch":[3,-1,1,0,-10,5,2],"word:syntax":[0,0,1,-1,-6,11,-5],"word:tabl":[-1,2,-1,0,-17,11,7],"word:tag":[-1,1,5,4,-2,-5,-1],"word:templat":[-3,2,7,-9,5,-1,-1],"word:temporary":[-2,0,19,-2,2,-17,0],"word:test":[-12,10,-4,-29,-12,10,36],"word:than":[0,4,0,-1,-7,5,-1],"word:that":[-3,8,-7,7,-13,1,6],"word:the":[-33,11,-12,8,14,4,8],"word:their":[0,4,0,14,-16,-1,0],"word:throw":[-2,-1,-2,-16,-7,28,-2],"word:tim":[-1,0,-1,-10,7,3,2],"word:timeout":[-2,2,-1,2,-7,13,-8],"word:titl":[-1,4,-5,5,-15,12,0],"word:to":[-23,2,-8,16,5,7,2],"word:token":[2,0,-4,1,11,-11,1],"word:trigger":[-2,2,0,-5,10,-5,0],"word:tru":[0,0,-1,14,-8,-4,0],"word:ts":[-1,0,-1,-6,7,-3,4],"word:typ":[1,0,-11,-8,8,12,-3],"word:typescript":[-1,1,-2,7,3,-4,-4],"word:undefin":[0,0,0,-8,13,-4,0],"word:unit":[-1,0,0,-1,-2,-1,6],"word:unnecessary":[0,0,-4,6,-10,-4,12],"word:unus":[-2,2,0,-2,-3,15,-10],"word:up":[-1,0,0,-4,-5,12,-1],"word:updat":[1,5,9,-7,-8,3,-2],"word:upgrad":[-4,-1,-1,2,4,-1,1],"word:url":[-1,-1,5,-15,22,-9,-1],"word:us":[-12,8,-1,-11,-5,11,10],"word:user":[5,-1,-2,9,-10,-1,0],"word:util":[-2,-1,0,-3,-3,-2,11],"word:utility":[0,0,0,0,0,5,-4],"word:v18":[-2,1,0,5,-3,0,-1],"word:v3":[-2,3,-4,-2,6,0,-1],"word:valid":[0,0,0,7,-3,-3,-1],"word:valu":[-1,-1,-2,-5,9,-3,2],"word:variabl":[-1,0,-2,21,-5,-10,-2],"word:verify":[-1,-1,0,-4,0,-6,13],"word:version":[13,-5,-6,7,-9,1,-1],"word:when":[12,-8,-3,-5,-5,14,-3],"word:wher":[0,0,-1,-9,7,-1,3],"word:which":[-1,-1,-1,-2,6,1,-2],"word:window":[17,3,-2,2,1,-5,-16],"word:with":[3,-4,5,-8,12,-14,5],"word:without":[0,0,0,-3,-4,7,0],"word:work":[0,0,0,10,-5,-4,0],"word:workaround":[0,0,0,5,-7,1,1],"word:workflow":[-1,7,1,-2,-3,0,-2],"word:wrap":[0,0,0,4,-4,-1,2],"word:writ":[0,0,-3,9,-3,-6,3],"word:wrong":[0,0,-4,11,1,-8,0],"word:x":[-2,1,-1,5,-2,-1,-1]}},"wording":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[-21,-56,-62,26,67,46,0],"weights":{"opens:adding":[-28,-37,20,70,-44,21,-2],"opens:altering":[8,-19,24,-54,52,35,-46],"opens:building":[36,25,6,-14,-34,-6,-14],"opens:checking":[-13,-16,-17,-1,-11,-60,118],"opens:condition":[-4,63,-31,48,-20,-41,-15],"opens:depending":[-5,8,-37,-22,63,-16,10],"opens:documenting":[-11,-42,59,-12,-12,-22,39],"opens:enabling":[26,-24,-48,67,22,-21,-21],"opens:fault":[-4,-9,8,-28,59,-15,-11],"opens:fixing":[-17,8,56,-24,29,-39,-14],"opens:guarding":[5,-33,-34,20,16,-8,33],"opens:improving":[-9,-35,49,34,-16,-1,-22],"opens:integrating":[-3,-37,3,-5,-12,-12,66],"opens:logging":[-8,25,18,27,-39,13,-36],"opens:needless":[-1,-4,-6,58,-23,-12,-13],"opens:negation":[-11,81,-33,-35,36,-14,-23],"opens:other":[36,7,-25,1,-17,-5,3],"opens:removing":[-38,23,17,-53,-51,91,11],"opens:restructuring":[-23,8,11,-48,-42,81,13],"opens:structure":[61,-15,-20,6,-8,-8,-17],"opens:swapping":[-10,15,-1,-84,33,81,-34],"opens:testing":[17,10,-15,-10,36,-22,-16],"says:absence":[-26,-49,-50,60,30,34,1],"says:adding":[-36,24,25,65,-13,-42,-23],"says:altering":[-4,2,6,-45,-17,27,31],"says:building":[205,98,-41,-44,-77,-73,-67],"says:callable":[-51,-66,-62,82,26,53,18],"says:checking":[-57,51,-114,1,57,45,16],"says:condition":[-38,-13,-77,25,73,5,26],"says:depending":[170,28,-88,-54,3,-45,-14],"says:documenting":[-87,-3,244,-68,-11,-8,-66],"says:enabling":[-46,-38,-12,121,42,-92,24],"says:fault":[-70,8,16,59,-4,-9,0],"says:fixing":[24,-49,29,-38,71,-42,5],"says:guarding":[-18,3,-56,-30,110,-44,34],"says:improving":[-1,-39,73,10,-36,40,-46],"says:integrating":[-17,246,3,-117,-86,-43,14],"says:logging":[-19,-29,-76,-13,34,73,30],"says:needless":[-43,-6,-50,33,-75,123,18],"says:negation":[-29,31,-53,61,70,3,-83],"says:removing":[-29,-5,13,2,-5,24,-1],"says:restructuring":[-41,-26,2,19,5,47,-5],"says:structure":[-19,16,-3,-33,-36,105,-30],"says:swapping":[-63,38,-19,23,-48,46,23],"says:testing":[10,69,-104,-46,-71,-27,170],"verb:add":[4,-9,42,-25,-4,-21,13],"verb:adjust":[-2,6,-6,-2,-9,10,3],"verb:allow":[-2,-2,-7,23,-5,-1,-5],"verb:alway":[-1,-2,-5,-1,2,3,3],"verb:avoid":[-2,0,-1,3,19,-8,-9],"verb:bump":[6,-5,-3,-5,9,-2,0],"verb:cal":[-1,0,0,9,-2,-4,-2],"verb:chang":[-11,-12,-2,-13,24,13,2],"verb:check":[0,5,-2,9,4,-4,-11],"verb:consider":[-2,-1,-2,-6,17,-4,-3],"verb:convert":[-1,-1,-2,5,-2,-7,8],"verb:correct":[-4,-4,16,-11,21,-12,-5],"verb:creat":[-2,-6,-14,16,-9,10,5],"verb:disabl":[-2,1,15,3,-14,2,-3],"verb:do":[-4,7,-20,-9,12,12,3],"verb:document":[0,-1,10,-2,-4,-2,-2],"verb:don\'t":[-1,5,-6,-10,14,0,-2],"verb:drop":[0,-2,-7,23,-5,-2,-6],"verb:ensur":[8,-4,0,-4,-11,-3,15],"verb:exclud":[-2,6,-2,0,1,-1,-1],"verb:export":[-2,-2,-6,-3,-4,19,-2],"verb:expos":[-1,-1,-3,-2,-5,13,-2],"verb:fetch":[-3,9,-2,-6,0,6,-4],"verb:fix":[1,2,0,4,-16,5,4],"verb:get":[-3,-1,-3,-1,18,-4,-6],"verb:handl":[-1,-2,-2,-7,20,-2,-6],"verb:ignor":[-4,-1,-9,-8,17,-5,9],"verb:implement":[-2,3,-3,20,-7,-7,-4],"verb:import":[12,-3,-3,-2,0,-1,-3],"verb:improv":[-3,-3,-1,9,4,-8,2],"verb:includ":[-1,5,-8,-12,25,-4,-5],"verb:initial":[-6,2,-5,10,-22,-2,23],"verb:link":[0,-1,4,0,-1,0,-1],"verb:log":[-1,-1,2,3,-3,4,-3],"verb:mak":[-3,3,-11,3,7,1,-1],"verb:mention":[0,0,8,-1,-5,0,-2],"verb:minor":[0,-1,7,-2,-3,0,-1],"verb:mov":[-2,-1,5,-3,-13,5,9],"verb:only":[-3,19,-2,-14,9,-5,-4],"verb:pas":[-1,-2,-5,3,4,6,-5],"verb:pin":[-2,8,-1,-3,-4,0,2],"verb:prevent":[-1,1,-1,13,-6,-1,-5],"verb:reduc":[-1,-1,1,6,2,-7,2],"verb:releas":[-3,0,1,14,-6,-4,-3],"verb:remov":[-2,-12,21,-19,24,-9,-2],"verb:renam":[-3,17,3,-2,-6,-4,-5],"verb:replac":[4,-3,7,-10,20,-6,-12],"verb:reset":[-4,-3,-2,-7,30,-9,-6],"verb:revert":[-6,-3,-5,-6,18,-2,2],"verb:run":[-5,28,-5,-2,-11,-2,-3],"verb:set":[5,12,-17,30,-10,-4,-16],"verb:simplify":[6,-6,-2,-6,5,4,-1],"verb:skip":[-3,9,-3,9,-3,-6,-2],"verb:stop":[-4,4,1,-7,16,-5,-5],"verb:support":[8,-8,-15,-7,24,-3,1],"verb:switch":[3,-3,7,-6,-12,6,6],"verb:test":[-4,3,-2,-4,7,-4,4],"verb:throw":[-2,-1,-1,-2,-6,14,-2],"verb:typo":[0,-1,-4,-1,7,0,-1],"verb:updat":[26,-13,30,-9,0,-23,-10],"verb:upgrad":[-5,-4,-3,3,8,-1,1],"verb:us":[-9,11,-8,-10,1,16,-1],"verb:warn":[0,-1,3,6,-4,-1,-3],"word:a":[-12,-1,63,17,-17,-13,-36],"word:about":[-4,-8,33,-4,-10,-3,-4],"word:acces":[-1,-4,-3,-15,10,12,0],"word:action":[-6,20,11,-4,-13,-4,-5],"word:actual":[-1,-1,1,-12,3,11,-1],"word:add":[13,-17,26,4,13,-49,10],"word:adjust":[-2,6,-6,-2,-9,10,3],"word:after":[1,13,-4,-22,6,5,0],"word:against":[-2,30,1,-4,-7,-1,-17],"word:all":[-11,11,-4,1,-8,22,-10],"word:allow":[-3,-3,-8,3,17,1,-8],"word:alway":[-1,-2,-7,2,2,3,2],"word:an":[-3,-7,-4,5,19,-8,-2],"word:and":[-13,22,-25,28,-9,13,-16],"word:api":[-6,13,7,8,8,-19,-10],"word:are":[-2,-6,1,8,-3,2,0],"word:arg":[0,-3,-2,-4,7,3,-1],"word:argument":[-1,-2,-6,-11,17,6,-4],"word:array":[-1,-3,-13,5,5,7,0],"word:as":[-7,-12,77,-51,10,-5,-12],"word:assert":[-1,-2,0,17,1,-21,6],"word:assertion":[-2,-5,-3,1,0,25,-16],"word:async":[-1,-1,-5,3,3,1,0],"word:at":[-2,-1,-4,-14,-6,16,9],"word:auth":[6,-8,8,-10,3,-14,13],"word:avoid":[-5,10,0,1,15,-14,-8],"word:await":[-1,-2,-2,-3,5,-11,13],"word:badg":[-2,-2,25,-6,-10,-3,-3],"word:bas":[-1,0,-4,13,-8,1,-1],"word:basic":[-2,-1,-1,3,-4,-2,7],"word:be":[-2,3,9,-8,7,3,-12],"word:befor":[0,-1,-5,-11,30,-1,-12],"word:better":[1,-6,11,-9,-2,11,-6],"word:block":[-1,-1,16,-12,-8,11,-4],"word:body":[0,0,-1,-3,-10,15,-1],"word:branch":[-3,50,-10,-19,21,-26,-14],"word:break":[-1,-1,4,-2,-1,2,-1],"word:broken":[0,-2,10,-2,-6,-3,3],"word:browser":[-2,-2,1,0,-6,-4,13],"word:buffer":[-2,-3,-1,15,17,-15,-11],"word:bug":[0,-1,7,10,-25,15,-4],"word:build":[9,37,-10,2,-11,-8,-19],"word:bump":[6,-5,-3,-5,9,-2,0],"word:bundl":[2,-4,-3,3,5,-1,-1],"word:button":[-2,-2,-7,24,-5,-3,-5],"word:by":[-1,-8,-7,7,12,8,-11],"word:cach":[-8,20,-12,-8,16,5,-13],"word:cal":[-4,-10,-9,26,31,-20,-15],"word:callback":[-1,-2,-6,6,-4,10,-3],"word:can":[0,3,11,-12,-24,14,8],"word:cas":[-3,-7,-5,-10,-21,-10,56],"word:chang":[-16,-12,-2,-14,36,0,7],"word:character":[-1,-1,-2,-7,3,11,-3],"word:check":[-5,12,-14,2,20,8,-21],"word:checkout":[-1,15,-3,-1,-5,-1,-3],"word:ci":[-5,-8,15,-8,14,-2,-7],"word:clas":[-7,-5,1,-7,-14,4,28],"word:clean":[0,-1,5,-4,-3,-2,6],"word:clos":[-8,-7,-4,3,9,18,-12],"word:cod":[-4,19,18,-4,-1,-30,1],"word:color":[-2,2,-5,6,-5,-6,10],"word:com":[-1,0,-2,-1,7,-6,2],"word:command":[19,-5,5,-3,-14,-9,8],"word:comment":[-3,0,2,4,-23,6,14],"word:commit":[-8,6,9,4,-1,-4,-6],"word:compatibility":[2,-1,-1,-1,-3,-1,5],"word:condition":[-3,7,-7,-7,7,15,-12],"word:config":[-8,13,0,1,0,-4,-3],"word:configuration":[7,-9,19,-1,-9,-2,-5],"word:consider":[-2,-4,-2,-10,28,-5,-4],"word:consol":[0,-1,-3,-2,7,0,-1],"word:constant":[0,-1,-2,-1,-2,7,-1],"word:content":[-1,-1,5,-5,-2,8,-3],"word:context":[-1,-6,-5,3,-8,18,-1],"word:convert":[-1,-2,-3,4,1,-7,8],"word:correct":[-9,-7,19,-5,33,-18,-12],"word:coverag":[3,15,-2,-11,-9,-2,8],"word:creat":[-4,-8,-16,11,2,17,-2],"word:custom":[-1,-2,-1,-1,-2,0,7],"word:data":[-4,-8,-7,-7,12,16,-2],"word:debug":[11,5,-2,-11,-13,2,9],"word:default":[-4,-4,-4,18,10,-11,-5],"word:defin":[3,-2,-8,3,6,2,-4],"word:definition":[-1,-2,-11,1,5,12,-4],"word:delet":[-5,17,-7,-4,-3,-5,7],"word:dep":[11,7,-3,-8,-5,-3,0],"word:dependency":[27,-4,-14,-2,17,-9,-15],"word:deprecat":[-1,-4,2,11,6,-7,-7],"word:description":[-1,-2,1,11,-5,-2,-3],"word:detail":[-3,-6,25,-8,-1,-8,3],"word:directory":[-1,-3,1,-6,9,6,-5],"word:disabl":[-3,1,15,6,-17,1,-4],"word:do":[-6,9,-27,-8,9,21,2],"word:doc":[-6,15,-9,1,5,-4,-3],"word:document":[0,-1,8,1,-3,-2,-2],"word:documentation":[0,-1,9,-5,-1,-1,-1],"word:don\'t":[-1,9,-6,-10,11,0,-2],"word:drop":[-1,-2,-7,24,-6,-2,-6],"word:duplicat":[-3,0,-1,0,-11,14,0],"word:dur":[-2,-3,-2,-4,-2,15,-2],"word:each":[-2,-3,-15,-17,25,12,0],"word:element":[-4,-5,-13,21,10,-9,0],"word:els":[0,-1,-1,-2,7,-8,5],"word:empty":[-1,-2,-3,12,-7,8,-7],"word:enabl":[-1,6,1,-3,6,-3,-6],"word:end":[-3,-3,-2,13,-4,-3,1],"word:enforc":[3,-1,-1,13,-9,-3,-1],"word:ensur":[8,-4,-3,-7,-5,-3,14],"word:enterpris":[-8,-6,-1,21,1,-1,-5],"word:entry":[-1,-1,-4,8,-1,1,-2],"word:environment":[-1,5,-4,-9,13,-4,-1],"word:equal":[0,-2,-1,5,-6,5,-2],"word:error":[0,-16,-40,4,38,35,-22],"word:escap":[-1,-1,-2,-2,-2,11,-3],"word:esm":[-2,-1,-1,10,-5,-1,-1],"word:even":[0,-3,-2,-2,5,-1,3],"word:event":[-9,-4,-20,46,15,-16,-13],"word:exampl":[-1,-2,12,-8,-16,15,1],"word:exception":[-7,-6,-10,15,-34,41,1],"word:exclud":[-2,5,-2,2,3,-1,-4],"word:exist":[9,-3,1,-5,12,-4,-10],"word:expect":[-3,-4,-16,31,-6,-11,10],"word:explain":[-1,-2,24,-4,-4,-2,-11],"word:explicit":[-1,4,-1,13,-8,-4,-3],"word:export":[-3,-5,-7,-3,3,18,-4],"word:expos":[-1,-1,-3,-2,-4,13,-2],"word:expression":[-3,-3,-6,-13,10,12,2],"word:extend":[0,-1,6,-6,3,-1,-1],"word:fail":[-1,-4,-11,4,3,5,4],"word:fals":[-1,-2,-8,15,-6,5,-3],"word:featur":[0,0,4,-1,-3,0,0],"word:fetch":[8,8,-4,-11,-2,5,-4],"word:field":[11,-4,-3,-5,6,-4,-2],"word:fil":[47,35,-24,-23,5,-21,-19],"word:filter":[-3,-5,-9,2,3,-4,16],"word:find":[-6,-2,16,-4,-1,-1,-3],"word:first":[-2,-3,-3,-12,28,-4,-5],"word:fix":[15,-4,5,-12,-21,7,10],"word:flag":[-3,-2,-5,-6,-2,14,4],"word:flow":[9,-4,-2,-2,4,-1,-4],"word:fn":[-1,-2,-2,8,4,-3,-3],"word:for":[-48,3,11,0,18,-27,43],"word:form":[-3,-2,0,17,-8,0,-3],"word:format":[-5,2,17,3,-12,4,-10],"word:found":[0,-1,-4,-6,11,-3,2],"word:from":[-17,15,-5,7,-12,20,-9],"word:ful":[-1,-4,-2,-2,7,-4,5],"word:function":[-2,-6,-4,-4,20,12,-16],"word:g":[0,0,5,1,-4,0,-2],"word:generat":[-2,-2,-2,12,2,-4,-3],"word:get":[-7,0,3,-3,8,-10,9],"word:gh":[-8,-3,2,18,-3,-1,-5],"word:git":[-7,12,-7,2,0,-2,1],"word:github":[-2,-19,-4,4,22,-3,2],"word:global":[-1,-3,-3,23,-2,-6,-8],"word:group":[-1,-1,-3,-2,-2,8,1],"word:handl":[-3,-4,-2,-7,23,-1,-6],"word:has":[0,-1,-2,7,-5,-1,2],"word:hash":[4,-2,10,-4,-10,5,-2],"word:hav":[-1,9,-4,0,-1,-2,0],"word:header":[-6,-5,17,-13,30,-17,-6],"word:helper":[-1,-4,-2,18,-6,-5,1],"word:history":[-3,17,-4,-2,-6,-4,1],"word:hook":[2,-4,-10,22,-5,-4,0],"word:http":[-1,-1,-4,-5,6,-1,6],"word:id":[-2,-2,-9,22,-3,-1,-6],"word:if":[-5,-14,-10,45,12,-27,-2],"word:ignor":[-4,16,-12,0,14,-18,5],"word:imag":[-2,13,3,12,-24,-15,13],"word:implement":[-3,0,-5,20,-9,2,-5],"word:import":[7,-8,4,0,-6,16,-13],"word:improv":[-5,2,3,12,0,-12,-1],"word:improvement":[4,-3,-1,-6,-2,10,-2],"word:in":[-11,-6,-9,-1,43,-18,1],"word:includ":[-5,22,-5,-22,10,8,-9],"word:incorrect":[-1,-1,-1,-4,12,0,-5],"word:increas":[-1,17,-2,-1,0,-4,-10],"word:index":[-4,-3,-7,-6,28,-12,4],"word:information":[-4,-3,-7,-11,11,20,-6],"word:init":[-3,0,-1,-5,13,-1,-3],"word:initial":[-8,2,-2,9,-22,-3,23],"word:input":[-3,-4,-2,-1,14,0,-5],"word:instanc":[-3,-3,-1,7,-4,8,-3],"word:instead":[-1,-5,9,-5,-7,12,-3],"word:instruction":[-5,-2,25,-7,-5,-2,-4],"word:interfac":[-1,-1,-3,13,-9,8,-6],"word:into":[0,0,-2,-2,0,6,0],"word:invalid":[0,17,-5,7,-4,-12,-3],"word:is":[-6,-9,-10,29,16,-7,-13],"word:issu":[-7,2,13,-27,12,-14,21],"word:it":[-3,-1,2,12,-2,5,-12],"word:jest":[0,-7,3,14,15,-6,-19],"word:job":[-1,12,-4,-1,-4,0,-1],"word:join":[0,-1,-1,2,-6,-1,8],"word:js":[-4,-1,-3,-1,-6,5,10],"word:json":[0,-3,1,-4,-8,13,1],"word:key":[-5,-1,12,25,-11,-11,-10],"word:languag":[0,-1,5,8,-9,-2,-1],"word:last":[-1,-2,-5,1,5,6,-5],"word:latest":[-3,3,-12,-4,5,2,8],"word:legacy":[0,2,6,-5,0,-5,2],"word:level":[-2,1,12,-5,3,-21,11],"word:licens":[0,-1,6,-3,0,-1,-1],"word:limit":[-1,5,1,-3,-15,12,1],"word:lin":[-1,1,-13,-11,10,-5,19],"word:link":[10,2,27,-14,-9,-10,-6],"word:lint":[1,1,16,-4,-19,-5,11],"word:list":[-4,-5,47,-17,-19,9,-10],"word:load":[-4,-3,8,-9,13,2,-7],"word:local":[-1,-2,5,-4,-3,2,3],"word:log":[-7,-9,-17,-1,-19,39,14],"word:lts":[5,2,2,-2,-9,-2,3],"word:main":[0,0,-5,-5,1,12,-3],"word:major":[-3,2,-2,-5,2,-1,7],"word:mak":[13,-2,16,0,-8,-4,-16],"word:manual":[-3,-2,-1,0,1,7,-2],"word:map":[-2,-3,-4,-9,0,25,-7],"word:mark":[-3,-1,-6,-1,14,-1,-3],"word:master":[-2,28,2,-7,-13,-3,-5],"word:match":[-6,3,-12,1,14,11,-10],"word:matrix":[-5,18,-4,-2,-5,-1,-1],"word:md":[-4,-3,31,-3,-13,-4,-3],"word:mention":[0,-1,9,-1,-5,0,-2],"word:merg":[-2,-4,-4,-4,14,4,-4],"word:messag":[-4,0,-23,6,19,5,-2],"word:method":[-12,-9,-13,34,-22,23,-1],"word:migrat":[-2,-1,2,13,-6,-7,1],"word:minor":[-1,-1,14,-4,-6,-1,-1],"word:mis":[2,-3,2,-16,-2,7,11],"word:mock":[3,-5,-3,1,1,-4,8],"word:mod":[1,-5,-10,0,-12,22,3],"word:modul":[18,-3,-3,2,-16,2,0],"word:mor":[-3,7,9,-13,8,-8,0],"word:mov":[-2,-1,5,-3,-13,5,9],"word:multi":[-1,-6,-1,-8,-8,-1,26],"word:multipl":[-11,-8,-4,23,13,-6,-8],"word:nam":[2,-10,-21,-4,-2,21,14],"word:new":[-7,5,1,26,9,-30,-3],"word:no":[-2,6,-10,39,-14,-5,-13],"word:nod":[11,27,-6,10,-26,2,-18],"word:non":[2,0,-1,-21,22,-12,9],"word:not":[-8,-1,-57,11,45,6,4],"word:notic":[-1,-1,19,-2,-5,-7,-2],"word:now":[-3,-6,5,-3,11,-2,-3],"word:npm":[-10,8,-14,-3,18,-2,3],"word:nul":[-7,-6,-8,25,7,4,-16],"word:number":[-2,0,0,-1,16,-14,0],"word:object":[-3,-7,-4,-15,19,8,3],"word:of":[-26,-4,-20,6,35,11,-1],"word:off":[-3,-1,-1,-2,5,3,0],"word:old":[-1,-3,-3,10,8,-9,-3],"word:on":[-28,39,-14,-3,23,-8,-9],"word:only":[-6,17,2,-21,1,8,-2],"word:open":[-1,-1,-5,-3,12,-2,-1],"word:option":[-4,-7,29,-20,-4,-7,13],"word:order":[19,-4,1,-3,-10,2,-5],"word:org":[0,6,3,-1,-5,-1,-3],"word:other":[0,-1,1,-6,4,3,-1],"word:out":[-1,12,-20,-11,-16,11,24],"word:outdat":[0,-1,5,-2,-2,2,-1],"word:output":[-5,-4,14,3,6,0,-14],"word:overrid":[-4,-6,2,-11,-9,15,13],"word:own":[-1,-1,1,-2,-5,7,0],"word:packag":[-7,-5,-5,-1,11,9,-1],"word:pag":[-4,-7,21,-6,-1,-11,8],"word:param":[0,-1,-4,-3,10,-1,-1],"word:parameter":[-7,-9,-12,-24,66,-20,6],"word:pas":[-2,-4,-11,10,11,7,-10],"word:path":[-4,-4,-2,-8,37,-12,-7],"word:pattern":[0,7,4,-3,-6,-1,-1],"word:peer":[10,2,-3,-14,12,-1,-6],"word:performanc":[-1,16,-6,4,4,-8,-8],"word:permission":[-2,6,-3,12,-4,-5,-4],"word:pin":[-11,4,-3,-5,-10,13,10],"word:plugin":[-10,-20,41,-17,-5,19,-8],"word:pr":[-2,20,4,-3,-10,-7,-2],"word:pre":[-2,13,8,-8,3,-6,-8],"word:prettier":[9,1,-3,-3,-9,2,2],"word:prevent":[-1,0,-3,12,-2,-3,-2],"word:print":[0,-1,3,1,-7,6,-2],"word:proces":[-5,13,-4,-3,-17,-4,21],"word:promis":[0,-1,-1,7,-2,0,-3],"word:prop":[-2,-3,-5,15,3,-4,-4],"word:proper":[-1,3,-4,-6,8,-1,0],"word:property":[-6,-7,-10,-6,31,-5,3],"word:publish":[-2,5,1,1,5,-5,-5],"word:pul":[0,3,0,-2,-6,0,6],"word:push":[-1,3,-6,-5,1,-10,18],"word:put":[0,7,-6,-3,-3,3,2],"word:query":[-4,-8,-9,28,-10,-3,6],"word:quot":[-1,-1,6,-12,-5,16,-3],"word:rather":[-1,2,-4,-5,-3,9,2],"word:react":[51,0,-2,-15,-18,-9,-7],"word:read":[-1,-1,-4,-3,11,-1,-1],"word:readm":[-4,-3,34,-5,-11,-7,-4],"word:recommend":[-1,-4,2,20,-13,-1,-2],"word:reduc":[-1,-2,0,5,1,-4,1],"word:redundant":[0,0,2,-1,6,-4,-3],"word:referenc":[-2,-1,26,-14,2,-2,-8],"word:regex":[0,-1,-3,0,7,-1,-1],"word:regexp":[3,-3,-2,-2,14,-11,1],"word:relat":[0,0,3,-7,9,-3,-1],"word:releas":[-15,-1,23,9,5,-13,-8],"word:remot":[-1,26,-3,-10,-3,-6,-3],"word:remov":[0,-14,15,-15,21,-5,-2],"word:renam":[-3,16,2,2,-6,-5,-6],"word:render":[-3,-3,5,13,-4,-5,-3],"word:renovat":[7,27,-7,-4,-12,-7,-4],"word:replac":[4,-3,8,-10,20,-6,-12],"word:repo":[-3,6,0,3,-2,-7,2],"word:report":[-3,8,-5,-14,26,-4,-8],"word:repository":[0,19,-8,-9,18,-11,-9],"word:request":[-1,0,-4,18,-2,-3,-8],"word:requir":[-3,1,-10,26,7,-7,-14],"word:reset":[-4,-4,-3,-7,31,-9,-5],"word:resolv":[-1,-1,-8,3,-7,15,-2],"word:restor":[0,0,0,4,-4,0,1],"word:result":[0,-2,-1,-5,-6,-2,16],"word:return":[-4,-7,-7,28,-27,21,-5],"word:revert":[-6,-3,-3,-7,18,-2,2],"word:right":[-3,-2,-2,15,-1,-4,-3],"word:rol":[-2,-3,-10,23,1,-3,-6],"word:run":[8,48,-14,-14,-8,-14,-7],"word:sam":[-1,-2,-9,10,9,-5,-4],"word:scop":[-2,1,-2,5,2,-1,-3],"word:script":[12,2,0,-8,-3,-8,5],"word:search":[-3,-2,-5,-4,-11,31,-6],"word:section":[-2,-5,26,1,-9,-3,-9],"word:security":[-1,4,-2,10,-5,-4,-1],"word:select":[-1,-1,-3,5,6,-2,-4],"word:semantic":[-5,-10,40,-23,3,-6,1],"word:server":[-2,-5,-1,-10,-9,19,8],"word:set":[1,3,-26,47,-23,-4,2],"word:setup":[8,6,1,-13,-12,-8,19],"word:should":[-1,-5,2,-7,20,-4,-4],"word:simplify":[6,-6,-2,-3,4,3,-1],"word:siz":[-3,-4,-1,5,5,-6,4],"word:skip":[-6,18,2,-9,-16,3,7],"word:snapshot":[9,-9,-5,11,1,14,-21],"word:som":[13,-3,-11,2,-17,16,0],"word:spac":[-4,-7,-1,-2,15,-4,2],"word:specific":[-1,-3,1,3,-2,-3,4],"word:spel":[-1,-1,-8,-1,9,8,-7],"word:start":[8,-8,11,-9,-8,-1,7],"word:statement":[-4,-6,-6,-8,10,21,-7],"word:status":[-3,-4,4,11,3,-7,-4],"word:step":[-4,33,6,2,-19,-9,-8],"word:stop":[-6,6,-3,-13,13,5,-1],"word:string":[-3,0,-5,16,-13,16,-11],"word:styl":[-1,-1,-6,12,1,-1,-4],"word:suggest":[0,-1,7,-4,1,-1,-2],"word:suggestion":[-1,-2,-9,-4,8,-2,10],"word:support":[1,0,-26,43,-9,-10,1],"word:svg":[-3,-2,4,14,-5,-5,-3],"word:switch":[3,-3,7,-4,-13,5,6],"word:syntax":[-1,-3,8,-3,-9,12,-3],"word:tabl":[-3,1,5,-4,-26,11,16],"word:tag":[-4,5,1,8,3,-9,-5],"word:templat":[-7,14,26,-16,0,-9,-9],"word:temporary":[-3,0,16,-5,6,-9,-5],"word:test":[-12,30,-8,-43,-27,-8,67],"word:than":[-1,2,-5,1,-5,7,1],"word:that":[-3,15,-8,4,-18,-1,11],"word:the":[-37,-24,-24,11,34,21,20],"word:their":[0,3,-1,13,-14,1,-2],"word:throw":[-5,-6,13,-2,-9,21,-11],"word:tim":[-4,-7,-2,-7,8,2,9],"word:timeout":[-4,15,-6,1,-18,3,9],"word:titl":[-2,1,-13,13,-13,14,0],"word:to":[-18,-8,-15,13,22,12,-6],"word:todo":[0,-3,5,1,0,-4,2],"word:token":[3,-3,-4,1,10,-12,5],"word:top":[-1,-2,12,3,0,-10,-3],"word:trigger":[-11,17,1,-7,7,-4,-4],"word:tru":[0,-2,-2,16,-6,-4,-2],"word:ts":[-3,-4,-6,-7,13,-2,9],"word:typ":[6,-10,-47,5,34,29,-15],"word:typescript":[4,4,-16,11,4,0,-6],"word:typo":[-1,-2,6,-3,-7,-2,10],"word:undefin":[-1,0,-1,-8,13,-3,0],"word:unit":[-2,-4,-1,-5,-6,-6,24],"word:unnecessary":[-2,-8,-11,2,-6,4,20],"word:unus":[-2,13,-3,-7,-5,6,-3],"word:up":[-3,-3,-1,-6,-2,16,0],"word:updat":[33,2,33,-20,-13,-14,-20],"word:upgrad":[-2,-4,-4,3,9,-1,0],"word:url":[-4,-11,6,-15,35,-9,-2],"word:us":[-19,18,1,-31,0,11,20],"word:usag":[-1,-2,10,-7,4,2,-5],"word:user":[5,-3,-7,12,-6,1,-2],"word:util":[-3,-4,-7,2,2,4,5],"word:utility":[0,-1,-5,5,-3,8,-4],"word:v18":[-1,3,-1,7,-4,0,-3],"word:v3":[-3,10,-3,-3,1,-1,-2],"word:valid":[-1,-3,-1,18,-3,-5,-5],"word:valu":[-6,-8,-12,-1,23,7,-2],"word:variabl":[-5,-7,-13,14,-3,7,7],"word:verify":[-2,-6,0,-13,-8,-11,40],"word:version":[21,10,5,-2,-19,-12,-5],"word:warn":[-2,1,-1,-1,0,5,-1],"word:when":[9,-10,-5,4,12,27,-37],"word:wher":[0,-2,-1,-6,8,-1,2],"word:which":[-1,-2,-8,6,7,3,-4],"word:whitespac":[0,-1,0,5,-7,-1,3],"word:window":[13,9,-9,2,2,-7,-10],"word:with":[10,-21,2,-2,17,-15,9],"word:without":[-1,-4,4,-5,-3,10,-2],"word:work":[-2,-1,-5,14,-1,-6,1],"word:workaround":[0,-1,-8,5,-2,3,2],"word:workflow":[-2,33,0,-6,-13,-1,-11],"word:wrap":[-1,-2,1,5,-6,-2,5],"word:writ":[-1,-3,-11,8,3,-8,12],"word:wrong":[-1,-2,-3,12,4,-4,-5],"word:x":[-3,12,-7,12,-6,-6,-3]}}}');
;// CONCATENATED MODULE: ./src/analysis/detect/index.ts



function detectTypes(wording, change) {
    return (0,detect_type/* rankTypes */.SO)(types_model_namespaceObject, wording, change);
}
function detect({ message, change, project, config }) {
    if (change?.files.length === 0)
        return null;
    const [{ type, chance } = { type: 'chore', chance: 0 }] = detectTypes(message, change);
    return { type, scope: change && (0,scope/* detectScope */.Eg)(change, project, config), confidence: (0,detect_type/* confidenceOf */.i2)(chance) };
}


/***/ }),

/***/ 94829:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ guessTypes; }
/* harmony export */ });
/* unused harmony export WEIGHT_UNIT */
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const WEIGHT_UNIT = 100;
const rowsOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((weights) => new Map(Object.entries(weights)));
function guessTypes({ types, bias, weights }, features) {
    const rows = rowsOf(weights);
    const scores = bias.map(score => score / WEIGHT_UNIT);
    for (const [name, value] of features) {
        const row = rows.get(name);
        if (row)
            for (let at = 0; at < row.length; at++)
                scores[at] = (scores[at] ?? 0) + ((row[at] ?? 0) * value) / WEIGHT_UNIT;
    }
    const odds = scores.map(Math.exp);
    const total = odds.reduce((a, b) => a + b);
    return types
        .map((type, at) => ({ type, chance: (odds[at] ?? 0) / total }))
        .sort((a, b) => b.chance - a.chance);
}


/***/ }),

/***/ 41017:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ roleOf; },
/* harmony export */   u: function() { return /* binding */ isReformatted; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CI_LIKE = /(?:^|[/._-])(?:ci|cicd|pipelines?|vsts|pre-commit|dependabot|renovate|actionlint)[/._-]/i;
const TEST_LIKE = /(?:^|[/._-])(?:tests?|testing|bench(?:es|marks?)?|jest|vitest|playwright|karma|playground)[/._-]/;
const TOOLING = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(/^(?:[^/]+\/){0,2}(?:scripts?|tools|build|buildSrc|hack)\/(?!.*\bsrc\/)/, /(?:^|\/)(?:Makefile|gulpfile|Gruntfile|BUILD)\./, /^(?!.*\b(?:src|lib)\/)(?:.*\/)?build\./, /\.(?:nix|gni?|gypi?|sh|bat|ps1)$/));
const MOST_COMMENT_LINES = 400;
const PLAINLY_CODE = /^[^#*/>]*(?:[;{}(]$|(?:\(\)| = )[^#*/]{0,200}$)/;
function onlyComments(file) {
    if (file.added + file.deleted > MOST_COMMENT_LINES)
        return false;
    const [hunk] = file.hunks;
    const isNewCode = (line) => PLAINLY_CODE.test(line) && !hunk?.removed.some(old => old.startsWith(line));
    return hunk?.added.slice(0, 4).some(isNewCode) !== true && (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommentsOnly */ .tS)(file);
}
function isReformatted(file) {
    const hasWords = (lines) => lines.some(line => /\w/.test(line));
    return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .isFormatOnly */ .AZ)(file) && file.hunks.every(({ added, removed }) => hasWords(added) === hasWords(removed));
}
function roleOf(file) {
    const { kind, path } = file;
    if (kind === 'lockfile')
        return 'build';
    if ((kind === 'source' || kind === 'test') && onlyComments(file))
        return 'comments';
    if (kind !== 'source' && kind !== 'config')
        return kind;
    if (kind === 'config' && CI_LIKE.test(path))
        return 'ci';
    if (TEST_LIKE.test(path))
        return 'testing';
    return TOOLING.test(path) ? 'tooling' : kind;
}


/***/ }),

/***/ 45508:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: function() { return /* binding */ allowedScope; },
/* harmony export */   Eg: function() { return /* binding */ detectScope; },
/* harmony export */   Nd: function() { return /* binding */ configuredScope; },
/* harmony export */   YJ: function() { return /* binding */ placeNames; },
/* harmony export */   bw: function() { return /* binding */ SCOPE_SHARE; },
/* harmony export */   cp: function() { return /* binding */ leadingFiles; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24964);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26463);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69351);






const SCOPE_SHARE = 0.75;
const PRECEDENCE = [
    ['source'],
    ['build', 'config', 'ci'],
    ['test', 'docs', 'asset'],
];
const LAYOUT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regexWith */ .Et)('i') `^(?:\..*|__.*__|${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)(`
  src sources? libs? apps? packages pkg internal cmd crates modules features components main node java kotlin
  scala resources include tests? specs? e2e unit integration fixtures? docs? documentation workflows actions`)})$`;
const JVM_FILE = /\.(?:java|kt|scala|groovy)$/;
const USABLE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicode */ .YT) `^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,29}$`;
function leadingFiles({ files }) {
    for (const kinds of PRECEDENCE) {
        const some = files.filter(({ kind }) => kinds.includes(kind));
        if (some.length > 0)
            return some;
    }
    return files;
}
function commonPlace(files, placeOf) {
    const counts = new Map();
    for (const { path } of files) {
        const place = placeOf(path);
        const count = (counts.get(place) ?? 0) + 1;
        if (count >= SCOPE_SHARE * files.length)
            return place;
        counts.set(place, count);
    }
    return undefined;
}
const scopeMatchers = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((scopes) => [...scopes]
    .flatMap(([name, globs]) => globs
    .filter(glob => !(0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX)(glob))
    .map(glob => ({
    name,
    depth: (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .fixedStart */ .Do)(glob).length,
    matches: (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([glob, ...globs.filter(_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX)]),
})))
    .sort((a, b) => b.depth - a.depth));
function configuredScope(files, { scopes }) {
    const matchers = scopeMatchers(scopes);
    if (matchers.length === 0)
        return null;
    return commonPlace(files, path => matchers.find(({ matches }) => matches(path))?.name) ?? null;
}
function namingFolder(path) {
    const folders = path.split('/').slice(0, -1);
    const named = (folder) => !LAYOUT.test(folder);
    return JVM_FILE.test(path) ? folders.findLast(named) : folders.find(named);
}
function placeNames(files, project) {
    const owner = project && commonPlace(files, path => (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project));
    const member = owner?.path === '' ? undefined : owner;
    const start = member ? member.path.length + 1 : 0;
    const folder = commonPlace(files, path => member && !path.startsWith(`${member.path}/`) ? undefined : namingFolder(path.slice(start)));
    const names = member ? [(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(member.path), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(member.name), folder] : [folder];
    return names.filter((name) => name !== undefined && USABLE.test(name));
}
function allowedScope(name, { scopes }) {
    if (scopes.size === 0 || scopes.has(name))
        return name;
    const wanted = name.toLowerCase();
    return [...scopes.keys()].find(scope => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(scope).toLowerCase() === wanted) ?? null;
}
function detectScope(change, project, config) {
    const files = leadingFiles(change);
    return (configuredScope(files, config) ??
        placeNames(files, project)
            .map(name => allowedScope(name, config))
            .find(name => name !== null) ??
        null);
}


/***/ }),

/***/ 66242:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i2: function() { return /* binding */ confidenceOf; },
  SO: function() { return /* binding */ rankTypes; },
  WM: function() { return /* binding */ withHeuristics; }
});

// UNUSED EXPORTS: featuresOf

// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var model = __webpack_require__(94829);
// EXTERNAL MODULE: ./src/analysis/detect/diff-features.ts
var diff_features = __webpack_require__(89589);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/analysis/detect/roles.ts
var roles = __webpack_require__(41017);
// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __webpack_require__(90333);
;// CONCATENATED MODULE: ./src/analysis/detect/subject-features.ts

const SUBJECT_READ = 200;
const WORD = /[a-z][\w']*/g;
const WORD_CLASSES = {
    adding: 'add create introduce implement new provide expose offer register export include extend',
    enabling: 'support allow enable ability able let option optional feature accept configurable custom customize',
    fixing: 'fix fixup hotfix bugfix correct correctly repair patch resolve solve workaround hack proper properly',
    guarding: 'prevent avoid ensure guard handle protect respect preserve restore keep honor honour sure',
    fault: 'bug wrong incorrect incorrectly broken invalid crash issue problem fail failure regression mistake bad unexpected npe leak race deadlock overflow hang loop infinite corrupt stale flicker',
    absence: 'null nil undefined empty missing none pointer nan',
    condition: 'when if only before after unless while until instead case',
    negation: "not don't dont never no doesn't can't cannot isn't won't without should",
    removing: 'remove delete drop eliminate rid strip prune cancel',
    needless: 'unused unnecessary unneeded redundant dead obsolete duplicate useless deprecated legacy outdated old',
    restructuring: 'refactor simplify extract move rename inline reorganize reorganise restructure rework rewrite split merge consolidate unify dedup dedupe deduplicate reuse cleanup clean tidy reorder rearrange migrate convert decouple encapsulate',
    swapping: 'replace use switch prefer swap',
    altering: 'change modify update adjust set tweak increase reduce decrease',
    improving: 'improve better enhance optimize optimise improvement',
    structure: 'import variable modifier final static private public protected constant annotation declaration statement helper util code field name naming lambda',
    callable: 'method function constructor class interface api getter setter endpoint command',
    logging: 'log logger logging print debug warn warning message output trace',
    checking: 'check validate validation verify condition',
    testing: 'test spec e2e coverage assert assertion mock fixture snapshot flaky flake jest vitest cypress playwright junit pytest benchmark unit',
    documenting: 'doc docs document documentation readme javadoc jsdoc docstring comment guide tutorial changelog license licence copyright example explain describe clarify mention note link typo spelling grammar wording',
    building: 'build compile bundle makefile cmake gradle maven pom webpack rollup bazel docker dockerfile dist publish package toolchain script',
    depending: 'bump upgrade downgrade dependency dep deps version lockfile pin',
    integrating: 'ci cicd workflow pipeline job runner travis circleci jenkins appveyor gitlab github action matrix deploy deployment codecov nightly',
};
let classes;
function addWording(features, subject) {
    const words = subject.slice(0, SUBJECT_READ).toLowerCase().match(WORD) ?? [];
    classes ??= (0,util_words/* groupOfEachWord */.OK)(WORD_CLASSES, util_words/* stem */.WS);
    for (const [at, word] of words.entries()) {
        const stemmed = (0,util_words/* stem */.WS)(word);
        const group = classes.get(stemmed);
        features.set(`word:${stemmed}`, 1);
        if (group)
            features.set(`says:${group}`, 1);
        if (at === 0)
            features.set(`verb:${stemmed}`, 1).set(`opens:${group ?? 'other'}`, 1);
    }
    return features;
}

;// CONCATENATED MODULE: ./src/analysis/detect/heuristics.ts



const REVERT = /^(?:revert(?:s|ed)?|reapply) ["'`]/i;
const REVERT_VERB = /^revert(?:s|ed)? /i;
const REVERT_LINE = /^This reverts (?:commit )?[0-9a-f]{7}/;
const ATTACK = (0,regex/* anyOf */.EB)(/security (?:hole|flaw|issue|fix)|(?:sql|command|shell|code|header|html) injection/, /(?:path|directory) traversal|prototype pollution|open redirect|timing attack|redos/);
const SECURITY = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/CVE-\d{4}-\d|GHSA-\w{4}-|CWE-\d|vulnerabilit/, (0,regex/* regex */.yG) `${ATTACK}\b`, /(?:fix|prevent|block|stop|close|mitigate|against)\b.{0,40}\b(?:xss|csrf|ssrf|xxe)\b/)}`;
const COST = /memory|allocations?|latency|overhead|(?:start-?up|load|render) time|bundle size/;
const PERFORMANCE = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/speeds? ?up|faster|memoi[sz]e/, /(?:improves?|improved|better|boost|optimi[sz]e|for)(?: \S+){0,3} perf(?:ormance)?/, (0,regex/* regex */.yG) `(?:reduce|cut|lower|halve)(?: \S+){0,2} ${COST}`)}\b`;
const FORMATTING = (0,regex/* regexWith */.Et)('i') `\b(?:code style|${(0,regex/* anyWord */.Ro)(`
  re-?format format(?:ting)? prettier gofmt rustfmt fmt white-?space (?:re-?)?indent(?:ation)? semicolons? lint`)})\b`;
const ONLY_FORMATTING = (0,regex/* regexWith */.Et)('i') `^${(0,regex/* anyOf */.EB)(/(?:reformat|reindent)\b/, /(?:run|apply|format with) (?:prettier|gofmt|rustfmt|black|the formatter)\b/, /(?:fix|remove) (?:the )?(?:code style|indentation|trailing white-?space)$/)}`;
const HOUSEKEEPING_FILE = (0,regex/* anyWord */.Ro)(String.raw `
  .(?:git|prettier|eslint|docker)ignore .gitattributes .gitkeep .editorconfig .mailmap .git-blame-ignore-revs
  CODEOWNERS FUNDING.yml .(?:prettier|eslint|stylelint)rc[^/]* (?:eslint|prettier).config.\w+`);
const HOUSEKEEPING = (0,regex/* regex */.yG) `(?:^|\/)${HOUSEKEEPING_FILE}$|^\.(?:vscode|idea)\/`;
const CODE_TYPES = new Set(['feat', 'fix', 'refactor']);
const FORMATTED_FILES_READ = 20;
const [SURE, LIKELY] = [0.95, 0.7];
const isHousekeeping = ({ path, kind }) => kind === 'generated' || HOUSEKEEPING.test(path);
function styleGuess(subject, change) {
    if (change && subject !== '' && !FORMATTING.test(subject))
        return null;
    const files = change?.files.filter(file => !isHousekeeping(file)).slice(0, FORMATTED_FILES_READ) ?? [];
    if (files.length > 0 && files.every(roles/* isReformatted */.u))
        return { type: 'style', chance: subject ? SURE : LIKELY };
    return ONLY_FORMATTING.test(subject) ? { type: 'style', chance: LIKELY } : null;
}
function typeByHeuristic(wording, change, fitted) {
    const subject = wording.subject.slice(0, SUBJECT_READ);
    if (REVERT.test(subject) || REVERT_LINE.test(wording.lines[1]?.text ?? ''))
        return { type: 'revert', chance: SURE };
    if (REVERT_VERB.test(subject))
        return { type: 'revert', chance: LIKELY };
    if (change && change.files.length > 0 && change.files.every(isHousekeeping))
        return { type: 'chore', chance: LIKELY };
    const style = styleGuess(subject, change);
    if (style)
        return style;
    if (!CODE_TYPES.has(fitted))
        return null;
    if (SECURITY.test(subject))
        return { type: 'security', chance: LIKELY };
    return PERFORMANCE.test(subject) ? { type: 'perf', chance: LIKELY } : null;
}

;// CONCATENATED MODULE: ./src/analysis/detect/type.ts




const HIGH = 0.85;
const MEDIUM = 0.6;
const SUREST_WORDING = 0.8;
function confidenceOf(chance) {
    return chance >= HIGH ? 'high' : chance >= MEDIUM ? 'medium' : 'low';
}
function featuresOf(subject, change) {
    const features = addWording(new Map(), subject);
    return change ? (0,diff_features/* addShape */.r)(features, change) : features;
}
function withHeuristics(guesses, wording, change) {
    const found = typeByHeuristic(wording, change, guesses[0]?.type ?? '');
    if (!found)
        return guesses;
    return [found, ...guesses.map(({ type, chance }) => ({ type, chance: chance * (1 - found.chance) }))];
}
function rankTypes(models, wording, given) {
    const change = given?.files.length ? given : null;
    const features = featuresOf(wording.subject, change);
    const guesses = change
        ? (0,model/* guessTypes */.P)(models.both, features)
        : (0,model/* guessTypes */.P)(models.wording, features).map(({ type, chance }) => ({
            type,
            chance: Math.min(chance, SUREST_WORDING),
        }));
    return withHeuristics(guesses, wording, change);
}


/***/ }),

/***/ 26463:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ packageOf; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


const byFolder = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ packages }) => new Map(packages.map(member => [member.path, member])));
function packageOf(path, project) {
    for (let folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)) {
        const found = byFolder(project).get(folder);
        if (found || folder === '')
            return found;
    }
}


/***/ })

};
;