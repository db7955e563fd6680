# Plain text for messages. `Backticks` mark what a tap copies.
chat-choose = Что с этим сделать?
chat-not-understood = Пришлите формулу или команду, например /div x^3-1; x-1. Список команд: /help.
chat-text-only = Я читаю только текст. Наберите задачу, например /div x^3-1; x-1, или загляните в /help.
ask-problem = { $title }: пришлите условие.
answer-as-text = Целиком текстом
answer-nothing-to-check = Задачу вижу, а решения нет. Ответьте на неё командой `/check` и в том же сообщении запишите свои строки.
answer-off-here = Администраторы отключили мои ответы в этой группе.
inline-steps = Подробное решение
inline-too-long = Слишком длинно: пришлите мне в личный чат
inline-withheld = Это выдало бы заданную задачу. Взять подсказку
file-needs-command = Чтобы построить многочлен по точкам из этого файла, ответьте на него командой /interp. Остальные задачи наберите текстом: см. /help.
