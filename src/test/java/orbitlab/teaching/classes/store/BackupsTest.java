package orbitlab.teaching.classes.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @Test
    void everyTableIsRestored(@TempDir Path folder) {
        try (var database = new Database(folder, "")) {
            List<String> tables = database.write(sql -> sql.select(
                            "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'flyway_schema_history'")
                    .mapTo(String.class)
                    .list());
            assertThat(Backups.TABLES).containsExactlyInAnyOrderElementsOf(tables);
        }
    }
}
