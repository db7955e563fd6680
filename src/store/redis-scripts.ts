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
 * KEYS: the entry; the entries by age. ARGV: text, lifetime, now, capacity.
 * BullMQ needs a Redis that evicts nothing, so the cache keeps its own bound.
 */
export const WRITE_CACHED = `
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
redis.call('ZADD', KEYS[2], ARGV[3], KEYS[1])
local excess = math.min(redis.call('ZCARD', KEYS[2]) - tonumber(ARGV[4]), 100)
if excess > 0 then
  redis.call('DEL', unpack(redis.call('ZRANGE', KEYS[2], 0, excess - 1)))
  redis.call('ZREMRANGEBYRANK', KEYS[2], 0, excess - 1)
end`;
