/** A name with "colour" for "color", or the other way about. The engine has one spelling and this project the other. */
export function otherSpelling(name: string): string {
  return name.replace(/(colo)(u?)r/gi, (_, stem, u) => (u ? `${stem}r` : `${stem}ur`));
}
