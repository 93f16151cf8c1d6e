// @ts-check
// What the service sends, as far as the console reads it. The OpenAPI document has the rest.

/**
 * @typedef {object} Event
 * @property {string} type
 * @property {string | null} unit
 * @property {Record<string, any>} details
 * @property {string[]} reasons
 *
 * @typedef {object} Transmission
 * @property {number} id
 * @property {string} at
 * @property {string} spoken_at
 * @property {string} channel
 * @property {string} text
 * @property {Event[]} events
 * @property {string | null} clip
 * @property {string | null} speaker
 * @property {number | null} incident
 * @property {boolean} own_voice
 * @property {boolean} encrypted
 * @property {boolean} unclear
 *
 * @typedef {{ id: number, spoken_at: string, event: Event }} Note
 *
 * @typedef {object} Incident
 * @property {number} id
 * @property {string} call_type
 * @property {string} address
 * @property {string} place
 * @property {string} apartment
 * @property {string} box
 * @property {string} municipality
 * @property {string[]} cross_streets
 * @property {string} channel
 * @property {string} number
 * @property {string} source
 * @property {string} opened_at
 * @property {string | null} closed_at
 * @property {string | null} disposition
 * @property {string | null} command
 * @property {string[]} units
 * @property {Note[]} notes
 * @property {{ at: string, by: string, text: string }[]} remarks
 *
 * @typedef {object} Posting
 * @property {number} id
 * @property {string} unit
 * @property {string} status
 * @property {string} spoken_at
 * @property {string | null} hospital
 *
 * @typedef {object} Position
 * @property {string} name
 * @property {string[]} channels
 * @property {string | null} number
 * @property {string[]} watch_words
 * @property {boolean} lists_commands
 *
 * @typedef {object} Item One piece of work.
 * @property {number} id
 * @property {"draft" | "reminder" | "card" | "question" | "request" | "handover"} kind
 * @property {number} urgency 0 is an emergency.
 * @property {string} title
 * @property {string} at
 * @property {string | null} lapses_at
 * @property {{ person: string | null, channel: string | null, incident: number | null }} address
 * @property {string[]} to Empty for everybody.
 *
 * @typedef {object} Draft
 * @property {number} id
 * @property {number} revision
 * @property {string} title
 * @property {string} text
 * @property {string} state
 * @property {string} priority
 * @property {string[]} missing
 * @property {number | null} incident
 * @property {string | null} clip
 *
 * @typedef {object} Alert
 * @property {number} id
 * @property {string} channel
 * @property {string} spoken_at
 * @property {string | null} unit
 * @property {number | null} incident
 * @property {boolean} test
 * @property {{ channel: string }[]} reports
 */

export {};
