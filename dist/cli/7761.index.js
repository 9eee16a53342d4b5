exports.id = 7761;
exports.ids = [7761];
exports.modules = {

/***/ 17761:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

// The package's ES module needs `import.meta`, which the CommonJS bundles do not have.
module.exports = __webpack_require__(10551)


/***/ })

};
;