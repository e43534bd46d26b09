// SHARD=2/4 runs every fourth test, from the second. Dealing tests, not files, makes runs of one length.

const given = globalThis.__karma__ ? globalThis.__karma__.config.shard : process.env.SHARD;

if (given) {
  const [shard, shards] = given.split('/').map(Number);
  const places = new Map();
  QUnit.config.testFilter = ({ testId }) => {
    if (!places.has(testId)) places.set(testId, places.size);
    return places.get(testId) % shards === shard - 1;
  };
}
