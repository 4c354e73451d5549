// The sounds themselves, made with Web Audio.

/** @typedef {{shape: OscillatorType, hertz: number, seconds: number}} Beep */

/** @type {Record<"tick" | "bell" | "buzz", Beep>} */
const BEEPS = {
  tick: { shape: "square", hertz: 1500, seconds: 0.025 },
  bell: { shape: "sine", hertz: 1760, seconds: 0.35 },
  buzz: { shape: "sawtooth", hertz: 90, seconds: 0.35 },
};
const LOWEST_HERTZ = 220;
const OCTAVES = 2;
const VOLUME = 0.15;

const audio = new AudioContext();

/** A browser lets sound start only from a press. */
export function wakeAudio() {
  void audio.resume();
}

/**
 * @param {keyof typeof BEEPS} name
 * @param {number} delay in seconds
 */
export function beep(name, delay) {
  const { shape, hertz, seconds } = BEEPS[name];
  const { tone, gain, start } = play(shape, delay, seconds);
  tone.frequency.value = hertz;
  gain.setValueAtTime(VOLUME, start).exponentialRampToValueAtTime(VOLUME / 100, start + seconds);
  return tone;
}

/**
 * One tone that slides through some heights, from 0 for the lowest pitch to 1 for the highest.
 * @param {{at: number, height: number}[]} notes in the order of their times, in seconds from now
 */
export function glide(notes) {
  const [first, last] = [notes[0].at, notes[notes.length - 1].at];
  const { tone, start } = play("triangle", first, last - first);
  const hertz = notes.map(({ height }) => LOWEST_HERTZ * 2 ** (OCTAVES * height));
  tone.frequency.setValueAtTime(hertz[0], start);
  for (const [i, { at }] of notes.entries()) tone.frequency.exponentialRampToValueAtTime(hertz[i], start + at - first);
  return tone;
}

/**
 * @param {OscillatorType} shape
 * @param {number} delay
 * @param {number} seconds
 */
function play(shape, delay, seconds) {
  const start = audio.currentTime + delay;
  const tone = new OscillatorNode(audio, { type: shape });
  const volume = new GainNode(audio, { gain: VOLUME });
  tone.connect(volume).connect(audio.destination);
  tone.start(start);
  tone.stop(start + seconds);
  return { tone, gain: volume.gain, start };
}
