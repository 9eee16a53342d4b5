"use strict";
exports.id = 6044;
exports.ids = [6044];
exports.modules = {

/***/ 6044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ splitCamelCase),
/* harmony export */   WS: () => (/* binding */ stem),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const splitCamelCase = (text) => text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, ' ');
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


/***/ })

};
;