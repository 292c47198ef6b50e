/** Resolves to what the player is told. Where the clipboard is refused, that is the text itself, to copy by hand. */
export async function copyText(text: string, what: string, otherwise = text): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return `${what} is copied.`;
  } catch {
    return `The browser would not copy it. ${otherwise}`;
  }
}

/** Asks the browser where the device is. The promise stays open for as long as the player leaves the prompt. */
export function askLocation(): Promise<GeolocationCoordinates> {
  return new Promise((resolve, reject) => {
    const refuse = (cause: string): void => reject(new Error(`${cause} The sky stays as it is.`));
    if (!navigator.geolocation) return refuse('This browser has no location.');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve(coords),
      (error) =>
        refuse(error.code === error.PERMISSION_DENIED ? 'The location was refused.' : 'No location was found.'),
      { maximumAge: 3_600_000, timeout: 30_000 },
    );
  });
}
