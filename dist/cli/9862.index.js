exports.id = 9862;
exports.ids = [9862];
exports.modules = {

/***/ 69862:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// The package's ES module needs `import.meta`, which the CommonJS bundles do not have.
module.exports = __webpack_require__(22073)


/***/ })

};
;