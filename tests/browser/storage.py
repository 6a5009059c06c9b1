"""What happens to a phone's storage behind the app's back."""

# Under the sync lock, as no reply is on its way to a phone whose storage is being replaced.
_IN_TRANSACTION = """(given) => navigator.locks.request("sync", async () => {
  const result = (asked) => new Promise((done) => (asked.onsuccess = () => done(asked.result)));
  const database = await result(indexedDB.open("kentongan"));
  const names = ["identities", "records", "pulled"];
  const transaction = database.transaction(names, "readwrite");
  const stores = names.map((name) => transaction.objectStore(name));
  const held = await Promise.all(stores.map((store) => result(store.getAll())));
  given?.forEach((values, index) => {
    stores[index].clear();
    for (const value of values) stores[index].put(value);
  });
  await new Promise((done) => (transaction.oncomplete = done));
  database.close();
  return JSON.parse(JSON.stringify(held)); // or Python would turn undefined into null
})"""


def copy_storage(phone):
    """Its identities, own records and pulled records."""
    return phone.page.evaluate(_IN_TRANSACTION)


def replace_storage(phone, copy):
    phone.page.evaluate(_IN_TRANSACTION, copy)
    phone.page.reload()


def queue_counts(phone, shelter, counts, skipping=0):
    """Put headcounts in the queue as saving them would, for tests that need many."""
    [me], records, pulled = copy_storage(phone)
    me["lastSeq"] += skipping
    at = phone.page.evaluate("new Date().toISOString().slice(0, 16) + ':00Z'")
    common = {"device": me["device"], "kind": "headcount", "site": shelter, "at": at}
    for data in counts:
        me["lastSeq"] += 1
        records.append(common | {"seq": me["lastSeq"], "data": data, "place": "phone"})
    replace_storage(phone, [[me], records, pulled])
