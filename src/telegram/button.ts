import type { InlineKeyboardButton, Message } from 'grammy/types';
import { z } from 'zod';
import type { Translator } from '../solution/solver.js';
import type { BotContext } from './context.js';

/** Shown to the one who pressed: a passing notice, a box to dismiss, or a link to the bot that opens at once. */
export type Notice = string | { readonly alert: string } | { readonly url: string } | undefined;

export interface ButtonHandler {
  readonly name: string;
  /** Resolves to false for data that this button never makes. */
  press(ctx: BotContext, values: string[]): Promise<Notice | false>;
}

export type Keyboard = readonly (readonly InlineKeyboardButton[])[];

const MAX_DATA_BYTES = 64;

/**
 * A kind of button, with the values that it carries. They come back as strings, so numbers need `z.coerce`.
 * A client can send any values, so a handler checks the presser's rights itself.
 */
export class Button<Values extends readonly (string | number)[]> {
  constructor(
    readonly name: string,
    readonly shape: z.ZodType<Values>,
  ) {}

  labelled(text: string, ...values: Values): InlineKeyboardButton {
    const data = [this.name, ...values].join(':');
    if (Buffer.byteLength(data) > MAX_DATA_BYTES) throw new Error(`Too much data for the button "${this.name}"`);
    return { text, callback_data: data };
  }

  valuesOf(data: string): Values | undefined {
    const [name, ...values] = data.split(':');
    return name === this.name ? this.shape.safeParse(values).data : undefined;
  }

  /** The values of the first such button under a message. */
  valuesUnder({ reply_markup: markup }: Message): Values | undefined {
    const buttons = markup?.inline_keyboard.flat() ?? [];
    return buttons
      .map((button) => ('callback_data' in button ? this.valuesOf(button.callback_data) : undefined))
      .find(Boolean);
  }

  onPress(handle: (ctx: BotContext, ...values: Values) => Promise<Notice> | Promise<void>): ButtonHandler {
    return {
      name: this.name,
      press: async (ctx, values) => {
        const { data } = this.shape.safeParse(values);
        return data === undefined ? false : ((await handle(ctx, ...data)) ?? undefined);
      },
    };
  }
}

export function inRows<T>(buttons: readonly T[], perRow: number): T[][] {
  return Array.from({ length: Math.ceil(buttons.length / perRow) }, (_, k) =>
    buttons.slice(k * perRow, (k + 1) * perRow),
  );
}

/** A page, a line or another small number that a button carries. */
export const SMALL_NUMBER = z.coerce.number().int().min(0).max(999);

/** The buttons that lead to the pages before and after this one, where there are such. Pages are counted from 0. */
export const pageTurners = (
  page: number,
  count: number,
  t: Translator,
  buttonTo: (label: string, page: number) => InlineKeyboardButton,
): InlineKeyboardButton[] => [
  ...(page > 0 ? [buttonTo(t('answer-previous', { page }), page - 1)] : []),
  ...(page + 1 < count ? [buttonTo(t('answer-next', { page: page + 2, count }), page + 1)] : []),
];
