// The objects of a JSON list or of JSON Lines, however they are spaced, from a text that comes in pieces.
import { atLine } from './grid';

export interface JsonObject {
  /** Where it starts. */
  line: number;
  value: Record<string, unknown>;
}

/** No row of a table is this long. */
const LONGEST_OBJECT = 2 ** 24;
const DAMAGED = 'the JSON is damaged or cut short.';

function parsed(text: string): JsonObject['value'] | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Just past the brace that closes the one at `from`, or −1 if the text ends first. */
function objectEnd(text: string, from: number, line: number): number {
  for (let [at, depth, quoted] = [from, 0, false]; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (character === '\n' && (quoted || text[at + 1] === '{')) throw atLine(line, DAMAGED);
    else if (quoted) at += Number(character === '\\');
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

export class JsonObjects {
  line = 1;
  private rest = '';
  private lists = 0;

  /** The text so far stops within an object, or within a list. */
  get isOpen(): boolean {
    return this.rest !== '' || this.lists > 0;
  }

  /** The objects that this piece completes. Lines of comment between them are skipped. */
  read(piece: string): JsonObject[] {
    const text = this.rest + piece;
    const objects: JsonObject[] = [];
    let at = 0;
    while (at < text.length) {
      const character = text[at];
      let end = at + 1;
      if (character === '{') {
        // Nearly every object is flat and on one line, and then its first closing brace is its last.
        end = text.indexOf('}', at) + 1;
        let value = parsed(text.slice(at, end));
        if (!value && (end = objectEnd(text, at, this.line)) < 0) break;
        value ??= parsed(text.slice(at, end));
        if (!value) throw atLine(this.line, DAMAGED);
        objects.push({ line: this.line, value });
        const source = text.slice(at, end);
        if (source.includes('\n')) this.line += source.split('\n').length - 1;
      } else if ('#/`'.includes(character)) {
        if ((end = text.indexOf('\n', at)) < 0) end = text.length;
      } else if (character === '\n') this.line++;
      else if (character === '[') this.lists++;
      else if (character === ']' && this.lists > 0) this.lists--;
      else if (!/[\s,]/.test(character)) throw atLine(this.line, DAMAGED);
      at = end;
    }
    this.rest = text.slice(at);
    if (this.rest.length > LONGEST_OBJECT) throw atLine(this.line, DAMAGED);
    return objects;
  }
}
