const path = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const webpack = require('webpack');
const { addinFiles } = require('./scripts/build/addin-files');
const { emitFiles } = require('./scripts/build/emit-files');
const { webpackLicences } = require('./scripts/build/licences');
const { withoutHelp } = require('./scripts/build/without-help');
const { dependencies = {} } = require('./package.json');

// Microsoft supports only this copy, and its licence is not ours to pass on.
const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';

const rules = [
  { resourceQuery: /^\?raw$/, type: 'asset/source' },
  { resourceQuery: /^\?inline$/, type: 'asset/inline' },
  { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
  { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
  { test: /\.woff2?$/, type: 'asset/resource' },
];

/** One bundle. Its chunks go in a folder of its own name, which is all that a build ever empties. */
function bundle(name, out, { output, plugins = [], ...rest }) {
  return {
    name,
    mode: 'production',
    context: __dirname,
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: { rules: [{ oneOf: rules }] },
    performance: false,
    cache: {
      type: 'filesystem',
      name,
      cacheDirectory: path.join(__dirname, 'build', 'cache'),
      buildDependencies: { config: [__filename, path.join(__dirname, 'tsconfig.json')] },
    },
    output: {
      path: out,
      filename: `${name}.js`,
      chunkFilename: `${name}/[name].[contenthash:8].js`,
      assetModuleFilename: `${name}/[name].[contenthash:8][ext]`,
      clean: { keep: (file) => file.split('/')[0] !== name },
      ...output,
    },
    plugins: [...plugins, webpackLicences(`licences/${name}.txt`)],
    ...rest,
  };
}

function page(filename, scripts) {
  return new HtmlWebpackPlugin({
    filename,
    template: 'src/apps/taskpane/taskpane.html',
    hash: true,
    // The build's hash keeps Excel from pairing a new pane with the functions that it cached yesterday.
    templateParameters: (compilation) => ({
      hostScripts: scripts(compilation.hash)
        .map((src) => `<script src="${src}"></script>`)
        .join(''),
    }),
  });
}

/** `url` is where the add-in will be hosted. Only the manifest and the help links of functions.json hold it. */
module.exports = ({ url, out = path.join(__dirname, 'dist') } = {}) => [
  bundle('functions', out, {
    entry: './src/apps/addin/functions.ts',
    target: ['web', 'es2021'],
    module: {
      rules: [
        {
          test: /\.ts$/,
          loader: 'ts-loader',
          options: { transpileOnly: true, getCustomTransformers: () => ({ before: [withoutHelp()] }) },
        },
      ],
    },
    output: { publicPath: '' },
    // Terser would turn each function that has one caller into a closure, made anew for every row of a call.
    optimization: { minimizeOptions: { javascript: { compress: { passes: 2, reduce_funcs: false } } } },
    plugins: [emitFiles(() => addinFiles(url))],
  }),
  bundle('taskpane', out, {
    entry: './src/apps/taskpane/main.tsx',
    target: ['web', 'es2021'],
    plugins: [
      new MiniCssExtractPlugin({ filename: 'taskpane.css', chunkFilename: 'taskpane/[name].[contenthash:8].css' }),
      page('taskpane.html', (hash) => [OFFICE_JS, `functions.js?${hash}`]),
      // The same pane without Office.js: for a plain browser, and for the workbench.
      page('index.html', () => []),
    ],
  }),
  bundle('cli', out, {
    entry: './src/apps/cli/main.ts',
    target: 'node20',
    externals: Object.keys(dependencies).map((name) => ({ [name]: `commonjs ${name}` })),
    optimization: { minimize: false },
    plugins: [new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true })],
  }),
  bundle('engine', out, {
    entry: './src/engine/index.ts',
    target: 'node20',
    optimization: { minimize: false },
    // Node finds statically written exports, so this one file serves both `require` and `import`.
    output: { library: { type: 'commonjs-static' } },
  }),
];
