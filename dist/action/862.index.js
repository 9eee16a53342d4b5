exports.id = 862;
exports.ids = [862];
exports.modules = {

/***/ 9862:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// The package's ES module needs `import.meta`, which the CommonJS bundles do not have.
module.exports = __webpack_require__(2073)


/***/ })

};
;