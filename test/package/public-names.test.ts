import { describe, expect, it } from 'vitest';
import * as orthant from '../../src/index.js';

const { Matrix3d, Matrix3cd, MatrixXd, Quaterniond, SparseMatrixd, Vector3d, Vector4d } = orthant;

/** The names in `text`, where `a{b,c}` stands for `ab` and `ac`. */
function namesIn(text) {
  return text.match(/\S+/g).flatMap((word) => {
    const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(word) ?? [];
    return choices ? choices.split(',').flatMap((choice) => namesIn(before + choice + after)) : word;
  });
}

const m = Matrix3d.identity();
const sparse = SparseMatrixd.identity(3, 3);

const STATICS = 'zero ones constant identity random from{,Function,Rows,Cols,Array,JSON} map';
const REDUCTIONS = 'sum prod mean {min,max}Coeff norm {squared,lp,stable,blue,hypot}Norm all any count redux';
const DENSE = `${REDUCTIONS} visit arg{Min,Max} rows cols size scalar hasShape {inner,outer}{Size,Stride}
  to{Rows,Array,String,JSON} format data at coeff value set{,At,Coeff,Zero,Ones,Constant,Identity,Random,LinSpaced}
  setUnit{,X,Y,Z,W} clone assign swap cast resize{,Like} conservativeResize neg addScaled
  {add,sub,scale,div,mul,transpose}{,InPlace} equals is{Approx,Zero,Identity} allFinite hasNaN {unary,binary}Expr
  real imag conjugate array matrix row col block {top,bottom}{Left,Right}Corner {top,bottom,middle}Rows
  {left,right,middle}Cols head tail segment diagonal reshaped transposeView reverse slice replicate {col,row}wise`;
const VECTORWISE = `${REDUCTIONS} normalize{,d} reverse replicate cross homogeneous hnormalized assign {add,sub}{,InPlace}`;
const QR = 'solve matrix{Q,R}';
const SVD = 'singularValues matrix{U,V} solve rank pseudoInverse';
const LU = 'solve inverse determinant matrixLU permutationP';
const CHOLESKY = 'solve matrix{L,U} rankUpdate';

const HOLDERS = {
  'the package': [
    orthant,
    `Matrix{2,3,4,X,2x3,2x4,3x2,3x4,4x2,4x3,2X,3X,4X,X2,X3,X4}{f,d,i,cf,cd}
    {Vector,RowVector,Array,RowArray}{2,3,4,X}{f,d,i,cf,cd} Array{2,3,4,X}{2,3,4,X}{f,d,i,cf,cd}
    {matrix,array}Type Dynamic NoChange {Shape,Numerical}Error pow seq all {h,v}stack blocks DiagonalMatrix
    make{Householder,Givens} {Quaternion,AngleAxis,Rotation2D,Sphere3,SparseMatrix,SparseVector}{f,d}
    {Translation,Scaling,Isometry,Affine,Projective,AlignedBox,Hyperplane,ParametrizedLine}{2,3}{f,d}
    {compose,decompose}Transform normalMatrix perspective orthographic frustum lookAt {,un}project Frustum umeyama
    {to,from}{Std140,Wgsl} transform{Points,Directions} multiplyEach Complex`,
  ],
  'a fixed class': [Vector4d, `${STATICS} nullaryExpr linSpaced unit{,X,Y,Z,W}`],
  'a dynamic class': [MatrixXd, `${STATICS} nullaryExpr`],
  'a complex class': [Matrix3cd, `${STATICS} fromParts`],
  'a matrix': [
    m,
    `${DENSE} adjoint{,InPlace} trace determinant inverse tryInverse {triangular,selfadjoint}View
    cwise{Product,Quotient,Min,Max,Abs,Abs2,Sqrt,Inverse,Equal,NotEqual} transform{Point,Direction}`,
  ],
  'a vector': [
    new Vector4d(),
    `x y z w dot cross normalize{,d} homogeneous hnormalized unitOrthogonal asDiagonal lerp distance
    squaredDistance angleTo reflect refract projectOnto clampLength moveTowards`,
  ],
  'an array': [
    m.array(),
    `${DENSE} pow min max lt le gt ge eq ne abs{,2} {,r}sqrt square cube inverse exp log{,10,1p} {,a}{sin,cos,tan}
    {sin,cos,tan}h arg floor ceil round sign clamp is{Finite,Inf,NaN}`,
  ],
  'a mask': [m.array().gt(0), 'and or not select cast'],
  'the columns of a matrix': [m.colwise(), VECTORWISE],
  'the rows of an array': [m.array().rowwise(), `${REDUCTIONS} {add,sub,mul,div}{,InPlace}`],
  'a diagonal matrix': [new Vector3d().asDiagonal(), 'mul inverse diagonal toDense'],
  'a triangular view': [
    m.triangularView('upper'),
    'assign toDense mul transpose adjoint solve{,InPlace,OnTheRight}',
  ],
  'a symmetric view': [m.selfadjointView('upper'), 'toDense mul rankUpdate'],
  'the class of quaternions': [
    Quaterniond,
    'from{XYZW,WXYZ,AxisAngle,RotationMatrix,TwoVectors,Euler} unitRandom',
  ],
  'a quaternion': [
    new Quaterniond(),
    `x y z w mul rotate{,Towards} conjugate inverse normalized dot slerp angularDistance
    to{RotationMatrix,AngleAxis,Euler}`,
  ],
  'an axis and an angle': [new orthant.AngleAxisd(), 'angle axis'],
  'a plane rotation': [new orthant.Rotation2Dd(), 'angle'],
  'a transform': [
    orthant.Affine3d.identity(),
    `{,pre}{translate,rotate,scale} mul inverse matrix linear translation rotation transform{Point,Direction}
    computeRotationScaling`,
  ],
  'a box': [new orthant.AlignedBox3d(), 'contains intersects exteriorDistance'],
  'a plane': [new orthant.Hyperplane3d(), '{signed,abs}Distance projection'],
  'a line': [new orthant.ParametrizedLine3d(), 'distance intersect{Plane,Box,Sphere,Triangle}'],
  'a sphere': [new orthant.Sphere3d(), 'contains intersects distance'],
  'a frustum': [new orthant.Frustum(), 'containsPoint intersects{Sphere,Box}'],
  'a complex number': [new orthant.Complex(1, 2), 're im'],
  'a complex matrix': [new Matrix3cd(), 'real imag adjoint conjugate dot mul inverse determinant'],
  'the class of sparse matrices': [SparseMatrixd, 'from{Triplets,Dense}'],
  'a sparse matrix': [
    sparse,
    'to{Dense,Compressed} at setAt insert nonZeros prune makeCompressed transpose add sub scale mul cwiseProduct',
  ],
};

const DECOMPOSITIONS = {
  partialPivLu: [m, LU],
  fullPivLu: [m, `${LU} rank isInvertible kernel image setThreshold`],
  llt: [m, CHOLESKY],
  ldlt: [m, `${CHOLESKY} vectorD isPositive reconstructedMatrix`],
  householderQr: [m, QR],
  colPivHouseholderQr: [m, `${QR} rank colsPermutation`],
  fullPivHouseholderQr: [m, `${QR} rank colsPermutation`],
  completeOrthogonalDecomposition: [m, 'solve pseudoInverse rank'],
  jacobiSvd: [m, SVD],
  bdcSvd: [m, SVD],
  selfAdjointEigenSolver: [m, 'eigen{values,vectors} operatorSqrt'],
  eigenSolver: [m, 'eigen{values,vectors}'],
  complexEigenSolver: [Matrix3cd.identity(), 'eigen{values,vectors}'],
  simplicialLdlt: [sparse, 'solve'],
  conjugateGradient: [sparse, 'solve'],
  biCgStab: [sparse, 'solve'],
};

const missingFrom = (holder, text) => namesIn(text).filter((name) => holder[name] === undefined);

describe('the promised names', () => {
  it.each(Object.entries(HOLDERS))('are on %s', (_, [holder, text]) => {
    expect(missingFrom(holder, text)).toEqual([]);
  });

  it.each(Object.entries(DECOMPOSITIONS))('are on what %s gives', (name, [input, text]) => {
    expect(missingFrom(orthant[name](input), `info compute ${text}`)).toEqual([]);
  });
});
