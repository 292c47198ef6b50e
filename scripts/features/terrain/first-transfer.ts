/**
 * The first time that a thread gives a buffer away, V8 discards all its compiled code that reads typed arrays. Left to
 * the first tile that is handed back, that stalls the player's first steps. Call this before there is any to lose.
 */
export function getFirstTransferOver(): void {
  // V8 makes an exception for a buffer with only one view.
  const buffer = new ArrayBuffer(4);
  structuredClone([new Uint8Array(buffer), new Float32Array(buffer)], { transfer: [buffer] });
}
