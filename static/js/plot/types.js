// The data of a figure, as kit/plot/FigureJson.java writes it. Coordinates are in the units of the axes.

/**
 * @typedef {object} Axis
 * @property {string} [title] absent where the axis is hidden
 * @property {string} [unit]
 * @property {number} size one unit, in km, s and degrees
 * @property {number} min
 * @property {number} max
 * @property {boolean} [log]
 * @property {[number, string][]} ticks
 */

/**
 * @typedef {object} Mark
 * @property {"line" | "area" | "dots" | "arrow" | "disc" | "pin" | "text" | "band" | "upright" | "level" | "image"} kind
 * @property {string} hue
 * @property {number} width
 * @property {string} [dash]
 * @property {boolean} [pale]
 * @property {boolean} [onCall] shown only while its link is lit, and in a race
 * @property {boolean} [still] hidden once the flight is played
 * @property {number} [fill] the opacity of an area or a disc
 * @property {string} [marker]
 * @property {number} [radius] in pixels for dots, and in the axes' unit for a disc
 * @property {(number | null)[]} x null lifts the pen
 * @property {(number | null)[]} y
 * @property {string} [label]
 * @property {number} [towards] the label's direction from its place, in degrees anticlockwise
 * @property {boolean} [spare] whether the label is left out if its own side has no room
 * @property {string} [image]
 * @property {string} [link]
 * @property {string} [hint]
 * @property {string} [heard] its name, if it can be listened to
 * @property {string[]} [picks]
 */

/**
 * @typedef {object} Dial
 * @property {"x" | "y" | "radius" | "angle" | "bearing"} reads
 * @property {string} field
 * @property {string} [unit]
 * @property {number} size
 * @property {number} min in km, s and degrees, as is max
 * @property {number} max
 */

/** @typedef {{name: string, label: string, x: number, y: number, anywhere?: boolean, origin: Point, dials: Dial[]}} Handle */

/**
 * @typedef {object} Track
 * @property {"subject" | "rival" | "companion"} role
 * @property {string} hue
 * @property {string} marker
 * @property {string} [label]
 * @property {number} duration
 * @property {number} span the time that the samples cover: one lap, if that is less than the duration
 * @property {number[]} steps the time from each sample's predecessor
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} vx
 * @property {number[]} vy
 */

/** @typedef {{timeUnit: string, speedUnit?: string, speedFactor: number, tracks: Track[]}} Flight */

/** @typedef {{x: Axis, y: Axis, equal?: boolean, marks: Mark[], handles: Handle[], flight?: Flight}} Figure */

/** @typedef {{x: number, y: number}} Point */

export {};
