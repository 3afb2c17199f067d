// What an editor shows for everyday code, from the built declarations.

import ts from 'typescript';

/** Lines of a user's file, each with a part of the hover at its `^`. */
const HOVERS = {
  'const ^v = new Vector3f(1, 2, 3)': 'const v: Matrix<"f32", 3, 1>',
  'const ^m = Matrix2x3f.zero()': 'const m: MatrixApi<"f32", 2, 3, "write">',
  'const ^product = m.mul(v)': 'const product: Matrix<"f32", 2, 1>',
  'const ^mask = v.array().gt(0)': 'const mask: CoeffArray<"bool", 3, 1>',
  'const ^cholesky = llt(m.mul(m.transpose()))': 'const cholesky: Llt<"f32", 2>',
  'const ^thin = jacobiSvd(m)': 'const thin: ThinSvd<"f32", 2, 3>',
  'const ^full = jacobiSvd(m, { vectors: "full" })': 'const full: FullSvd<"f32", 2, 3>',
  'new ^Vector3f(1, 2, 3)': '(x: number, y: number, z: number)',
  'new ^Vector2cd(1, 2)': '(x: ComplexLike, y: ComplexLike)',
  'new ^Translation2f(1, 2)': '[x: number, y: number]',
  'new ^Matrix2x3f(1, 2, 3, 4, 5, 6)':
    '(m00: number, m01: number, m02: number, m10: number, m11: number, m12: number)',
  'v.^set(1, 2, 3)': 'x: number, y: number, z: number)',
  'MatrixXd.^constant(2, 2, 1)': 'constant(rows: number, cols: number, value: number)',
  'm.^mul(v)': 'mul<3, 1, Factor>(this: Numeric, other: Operand<"matrix" | "structured", "f32", 3, 1>, out?:',
};

const FILE = ts.sys.resolvePath('type-tests/hovered.ts');
const IMPORTS = 'jacobiSvd, llt, Matrix2x3f, MatrixXd, Translation2f, Vector2cd, Vector3f';

export function* hoverFaults(options) {
  let text = `import { ${IMPORTS} } from 'orthant';\n`;
  const places = Object.keys(HOVERS).map((line) => {
    const place = text.length + line.indexOf('^');
    text += `${line.replace('^', '')};\n`;
    return place;
  });
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : ts.sys.readFile(name)),
  });
  for (const [index, [line, wanted]] of Object.entries(HOVERS).entries()) {
    const shown = ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, places[index])?.displayParts);
    if (!shown.includes(wanted)) yield `${line} should show: ${wanted}\nbut shows: ${shown}`;
  }
}
