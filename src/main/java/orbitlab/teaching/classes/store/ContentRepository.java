package orbitlab.teaching.classes.store;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The labs and scenarios that teachers have saved from the editor. */
public record ContentRepository(Database database) {
    public static final int MOST = 200;

    /** One saved file, with a number that changes whenever it is saved. */
    public record Entry(String kind, String name, long saved) {}

    public List<Entry> all() {
        return database.read(
                sql -> sql.select("SELECT kind, name, saved FROM content ORDER BY kind, name")
                        .map(ConstructorMapper.of(Entry.class))
                        .list(),
                List.of());
    }

    public Optional<String> yaml(String kind, String name) {
        return database.read(
                sql -> sql.select("SELECT yaml FROM content WHERE kind = ? AND name = ?", kind, name)
                        .mapTo(String.class)
                        .findOne(),
                Optional.empty());
    }

    public void save(String kind, String name, String yaml) {
        database.write(sql -> {
            if (sql.select("SELECT count(*) FROM content WHERE NOT (kind = ? AND name = ?)", kind, name)
                            .mapTo(int.class)
                            .one()
                    >= MOST) {
                throw new Refusal(409, "", Message.of("authoring.too-many", MOST));
            }
            return sql.execute(
                    "INSERT INTO content VALUES (?, ?, ?, ?) ON CONFLICT (kind, name) DO UPDATE SET yaml = excluded.yaml, saved = content.saved + 1",
                    kind,
                    name,
                    yaml,
                    System.currentTimeMillis());
        });
    }

    public void delete(String kind, String name) {
        database.write(sql -> sql.execute("DELETE FROM content WHERE kind = ? AND name = ?", kind, name));
    }
}
