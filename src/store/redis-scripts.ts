/**
 * KEYS: the index of lasting keys; the journal, which exists only while a snapshot is taken.
 * ARGV: the key prefix, a deadline in ms, the number of expectations, then
 * (key, text) for each, then (key, text, lifetime) for each write. An empty text means no value.
 * The deadline voids a commit that a hung Redis gets to only after its sender has given up.
 */
export const COMMIT = `
local time = redis.call('TIME')
if time[1] * 1000 + time[2] / 1000 > tonumber(ARGV[2]) then return -1 end
local prefix, firstWrite = ARGV[1], 4 + 2 * tonumber(ARGV[3])
for k = 4, firstWrite - 1, 2 do
  if (redis.call('GET', prefix .. ARGV[k]) or '') ~= ARGV[k + 1] then return 0 end
end
local isJournaled = redis.call('EXISTS', KEYS[2]) == 1
for k = firstWrite, #ARGV, 3 do
  local key, text, lifetime = ARGV[k], ARGV[k + 1], ARGV[k + 2]
  if isJournaled and lifetime == '' then redis.call('SADD', KEYS[2], key) end
  if text == '' then
    redis.call('DEL', prefix .. key)
    redis.call('ZREM', KEYS[1], key)
  elseif lifetime == '' then
    redis.call('SET', prefix .. key, text)
    redis.call('ZADD', KEYS[1], 0, key)
  else
    redis.call('SET', prefix .. key, text, 'PX', lifetime)
  end
end
return 1`;

/** KEYS: the journal. ARGV: the key prefix. Gives (key, text) for each key in the journal, all at one moment. */
export const READ_JOURNAL = `
local changes = {}
for k, key in ipairs(redis.call('SMEMBERS', KEYS[1])) do
  changes[k] = {key, redis.call('GET', ARGV[1] .. key) or ''}
end
return changes`;

/**
 * KEYS: the entries by age. ARGV: lifetime, now, capacity, then (key, text) for each entry.
 * BullMQ needs a Redis that evicts nothing, so the cache keeps its own bound.
 */
export const WRITE_CACHED = `
for k = 4, #ARGV, 2 do
  redis.call('SET', ARGV[k], ARGV[k + 1], 'PX', ARGV[1])
  redis.call('ZADD', KEYS[1], ARGV[2], ARGV[k])
end
local excess = redis.call('ZCARD', KEYS[1]) - tonumber(ARGV[3])
if excess > 0 then
  for _, oldest in ipairs(redis.call('ZRANGE', KEYS[1], 0, excess - 1)) do redis.call('DEL', oldest) end
  redis.call('ZREMRANGEBYRANK', KEYS[1], 0, excess - 1)
end`;
