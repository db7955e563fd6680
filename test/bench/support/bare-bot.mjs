// The least that a grammY bot can do: a fixed file_id for every message. As grammY comes, it waits for each send.
// With UNAWAITED it does not, which is faster but confirms an update before it is answered.
import { Bot } from 'grammy';

const { BOT_TOKEN, TELEGRAM_API_ROOT, FILE_ID, UNAWAITED } = process.env;
const bot = new Bot(BOT_TOKEN, { client: { apiRoot: TELEGRAM_API_ROOT } });
bot.on('message', (ctx) => {
  const sent = ctx.replyWithPhoto(FILE_ID);
  return UNAWAITED ? undefined : sent;
});
await bot.start({ onStart: () => console.log(JSON.stringify({ msg: 'Started' })) });
