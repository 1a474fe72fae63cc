const ts = require('typescript');
const { requireSource } = require('../project');

/**
 * A TypeScript transformer that empties the functions' help and examples. Excel reads those from functions.json, and
 * they would be a tenth of the script that every workbook waits for.
 */
function withoutHelp() {
  const { FUNCTIONS } = requireSource('src/functions/index.ts');
  const helps = FUNCTIONS.flatMap(({ help, parameters }) => [help, ...parameters.map(({ help }) => help)]);
  const sentences = new Set(helps.flatMap(Object.values));
  const isSentence = ({ initializer }) =>
    initializer && ts.isStringLiteral(initializer) && sentences.has(initializer.text);

  return (context) => {
    const { factory } = context;
    function visit(node) {
      if (ts.isObjectLiteralExpression(node) && node.properties.some(isSentence))
        return factory.createObjectLiteralExpression();
      if (ts.isPropertyAssignment(node) && node.name.text === 'examples')
        return factory.createPropertyAssignment('examples', factory.createArrayLiteralExpression());
      return ts.visitEachChild(node, visit, context);
    }
    return visit;
  };
}

module.exports = { withoutHelp };
