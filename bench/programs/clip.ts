/** A joint of a glTF skin, with its keyframes one after another as the file's accessors hold them. */
export interface Joint {
  /** The index of an earlier joint, or -1 for the root. */
  readonly parent: number;
  readonly translations: Float32Array;
  readonly rotations: Float32Array;
  readonly scales: Float32Array;
}

/** An animation whose keyframes are evenly spaced. */
export interface Clip {
  readonly framesPerSecond: number;
  readonly joints: readonly Joint[];
  /** A 4x4 for each joint. */
  readonly inverseBindMatrices: Float32Array;
}
