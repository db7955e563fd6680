playground-title = polybot playground
playground-tagline = The real bot in a make-believe Telegram. Nothing is sent to the internet.
playground-people = Write as
playground-chats = Chats
playground-open-list = People and chats
playground-close = Close
playground-unread = unread
playground-offline = Reconnecting… Is the playground still running?

playground-chat-bot = polybot
playground-chat-general = General
playground-chat-homework = Homework
playground-chat-quiz = Daily quiz
playground-about-bot = bot
playground-about-group = Everyone is in this group. Send a command, such as /gcd 84; 60, then switch to another person and reply.
playground-no-messages = No messages yet
playground-messages = Messages
playground-you = You

playground-clock = The bot’s clock
playground-clock-about = Move it on to reach a quiz or a deadline.
playground-clock-hour = +1 hour
playground-clock-day = +1 day

playground-picture = Picture
playground-enlarge = Enlarge the picture
playground-zoom = Zoom
playground-save = Save
playground-spoiler = Show the spoiler
playground-copy = Copy
playground-copied = Copied
playground-not-copied = The browser would not copy it. Select the text and copy it yourself.
playground-reaction = The bot’s reaction
playground-edited = edited
playground-via = via
playground-kilobytes = KB
playground-unheard = The bot did not get this: in a group it sees only commands and replies to it.
playground-share = Post this link in the class group
playground-ok = OK

playground-reply = Reply
playground-edit = Edit
playground-editing = Editing
playground-cancel = Cancel
playground-message = Message
playground-caption = Caption
playground-send = Send
playground-attach = Attach a file
playground-file = File
playground-commands = Commands
playground-suggestions = Suggestions
playground-no-results = Nothing found. Try a command, such as gcd 84; 60

playground-file-too-big = A bot cannot open a file over 20 MB.
playground-too-long = Too long: Telegram takes 4096 characters in a message and 1024 in a caption.
playground-unanswered = The bot did not answer. Try again.
playground-failed = That did not go through. Try again.
