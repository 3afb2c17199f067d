// The limits that generated and hand-written code share.

/** A quaternion whose squared length is this close to 1 enters a transform as it is. */
export const UNIT_DRIFT = 1e-4;

/** For each scalar, the squared norm of mᵀm - I below which a matrix is a rotation but for rounding. */
export const NEAR_ROTATION = { f32: 1e-7, f64: 1e-13 };
