import type { Feature } from '../../../src/telegram/feature.js';
import { isAddressed, withoutMention } from '../../../src/telegram/mention.js';
import { repliesToReview } from '../together/review/post.js';
import { answerTalk } from './replies.js';

/** Greetings, thanks and questions about the course. It listens before the classroom, so they cost no attempt. */
export const talk: Feature = {
  async listen(ctx) {
    // A caption belongs to its file or photo.
    if (ctx.msg?.text === undefined || !isAddressed(ctx) || (await repliesToReview(ctx))) return false;
    return answerTalk(ctx, withoutMention(ctx));
  },
};
