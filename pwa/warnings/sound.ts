/** The duty screen's alarm: quick knocks, as on a kentongan. */

const KNOCKS = 12;
const SECONDS_APART = 0.17;

const audio = new AudioContext();

/** Browsers keep a page silent until it has been clicked. */
export function isMuted(): boolean {
  return audio.state !== "running";
}

export function unmute(): Promise<void> {
  return audio.resume();
}

export function knock(): void {
  if (isMuted()) return;
  for (let count = 0; count < KNOCKS; count++) {
    const start = audio.currentTime + count * SECONDS_APART;
    const tone = new OscillatorNode(audio, { type: "square", frequency: 880 });
    const loudness = new GainNode(audio);
    loudness.gain.setValueAtTime(0.6, start);
    loudness.gain.exponentialRampToValueAtTime(0.01, start + SECONDS_APART);
    tone.connect(loudness).connect(audio.destination);
    tone.start(start);
    tone.stop(start + SECONDS_APART);
  }
}
