// The package's ES module needs `import.meta`, which the CommonJS bundles do not have.
module.exports = require('web-tree-sitter')
