# Plain text for messages. `Backticks` mark what a tap copies.
chat-private-only = Эта команда работает в личном чате со мной. Отправьте её туда.
chat-group-only = Эта команда работает в группе. Добавьте меня в группу и отправьте её там.
chat-open-private = Открыть личный чат
chat-try-again = Сейчас нет доступа к моим записям, поэтому ничего не сохранено. Попробуйте ещё раз через минуту.
chat-too-fast = Слишком много запросов: в минуту можно не больше { $limit }. Несколько секунд я буду пропускать ваши сообщения, потом отправьте их снова.
chat-telegram-failed = Telegram не пропустил мой ответ. Пожалуйста, повторите запрос.
chat-stale-button = Эта кнопка больше не действует.
chat-edit-ignored = После правки эта команда не выполняется заново. Отправьте её новым сообщением.
answer-previous = ◀ Стр. { $page }
answer-next = Стр. { $page } из { $count } ▶
answer-similar = Похожая задача
answer-show-solution = Показать решение
answer-in-private = Решение в личном чате
answer-expired = Этой задачи у меня уже нет. Пришлите её ещё раз.
