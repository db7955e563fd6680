# Plain text for messages. `Backticks` mark what a tap copies.
chat-private-only = This command works in a private chat with me. Please send it there.
chat-group-only = This command works in a group. Add me to one and send it there.
chat-open-private = Open the private chat
chat-try-again = I cannot reach my records just now, so nothing was saved. Please try again in a minute.
chat-too-fast = That is more than { $limit } requests a minute. I will skip your messages for a few seconds; then send them again.
chat-telegram-failed = Telegram would not let my answer through. Please send that again.
chat-stale-button = This button no longer works.
chat-edit-ignored = Editing does not repeat this command. Send it as a new message.
answer-previous = ◀ Page { $page }
answer-next = Page { $page } of { $count } ▶
answer-similar = A similar problem
answer-show-solution = Show the solution
answer-in-private = See the solution in private
answer-expired = I no longer have this problem. Please send it again.
