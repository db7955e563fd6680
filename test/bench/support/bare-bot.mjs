// The least that a grammY bot can do: a fixed file_id for every message, without waiting for one send before the next.
import { Bot } from 'grammy';

const bot = new Bot(process.env.BOT_TOKEN, { client: { apiRoot: process.env.TELEGRAM_API_ROOT } });
bot.on('message', (ctx) => {
  void ctx.replyWithPhoto(process.env.FILE_ID);
});
await bot.start({ onStart: () => console.log(JSON.stringify({ msg: 'Started' })) });
