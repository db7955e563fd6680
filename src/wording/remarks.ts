import { PERSONAL, wordsOf } from './filler.js';
import { type Fit, isWeak } from './fit.js';
import type { Piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

/**
 * People tell of their day around a problem, in words that no list can hold. Such a remark is known by a word about the
 * sender, and by having no number, no term and no qualifier. The reply still names the words that were passed over.
 */

/** Terms that are everyday words too. */
const HOMELY = wordsOf(`
  не нет ни ничего никак без раз раза сколько знак* скобк* дробями минусами таблиц* табличк* один одна пара идет пойдет дальше часть еще
  not no dont cant cannot didnt doesnt wont never nothing none without time times left over one go sign signs minus brackets table part many much long real bit`);

/** After these an unknown word may say what is wanted. */
const NARROWING = wordsOf('только лишь именно который причем но only just which whose but');
const NEGATION = /^(?:не|not|don'?t)$/i;

/** A verb that tells and does not order. With every noun and number accounted for, it only joins them. */
const TELLING_VERB =
  /^[а-яё]{2,}(?:[аеяу][ею]т|[аяи]л[аио]?|[аяи]в|[ауя][ют]?ся|[еиуюя]тся|л[аио]сь|[аяу]ющ[а-я]{2,3}|[еи]шь)$/i;
const MOST_VERBS = 2;

export class Remarks {
  private readonly is: Record<'personal' | 'homely' | 'narrowing', (piece: Piece) => boolean>;

  constructor(reader: StatementReader) {
    this.is = {
      personal: reader.anyOf(PERSONAL),
      homely: reader.anyOf(HOMELY),
      narrowing: reader.anyOf(NARROWING),
    };
  }

  /** Whether all that the question leaves over is in a remark before it or after it, or is such a verb. */
  explain({ leftOver, taken, asking, ask }: Fit, { pieces }: Statement): boolean {
    const { personal, homely, narrowing } = this.is;
    const core = [...asking, ...taken.filter((at) => pieces[at].kind === 'formula')].filter(
      (at) => !pieces[at].text.startsWith('/'),
    );
    const [start, end] = [Math.min(...core), Math.max(...core)];
    const isIdleWord = (at: number): boolean => {
      const one = pieces[at];
      const takesBack = NEGATION.test(one.text) && (pieces[at + 1]?.keys.size !== 0 || taken.includes(at - 1));
      return one.kind === 'word' && !takesBack && (homely(one) || (one.keys.size === 0 && one.tags.size === 0));
    };
    const isInRemark = (at: number): boolean => {
      if (at > end) {
        const before = pieces.slice(end + 1, at);
        const isSetOff = before.some(({ kind }) => kind === 'mark') || before.length > 1;
        return (
          !before.some(narrowing) && (before.some(personal) || (isSetOff && pieces.slice(at, at + 3).some(personal)))
        );
      }
      // Right before the question a word may be a part of it.
      const after = pieces.slice(at + 1, start);
      return (
        after.some(personal) ||
        (pieces.slice(0, at).some(personal) && (after.length > 2 || after.some(({ kind }) => kind === 'mark')))
      );
    };
    const isTelling = (at: number): boolean => pieces[at].keys.size === 0 && TELLING_VERB.test(pieces[at].text);
    const rest = leftOver.filter((at) => !isIdleWord(at) || !isInRemark(at));
    return rest.length <= MOST_VERBS && rest.every(isTelling) && (rest.length === 0 || !isWeak({ ask }));
  }
}
