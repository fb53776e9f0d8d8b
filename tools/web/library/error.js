export class AksharaError extends Error {
  /** @override */
  name = "AksharaError";
}

export const limits = Object.freeze({ fontBytes: 64 << 20, textLength: 16 << 20, explainedLength: 128 << 10 });
