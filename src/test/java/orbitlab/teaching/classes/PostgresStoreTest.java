package orbitlab.teaching.classes;

import java.io.IOException;
import java.nio.file.Path;
import orbitlab.testing.Postgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class PostgresStoreTest extends StoreContract {
    private static Postgres postgres;

    private final String url = postgres.url(postgres.create());

    @BeforeAll
    static void startPostgres() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    @Override
    ClassConfig open(String key) {
        return ClassConfig.of(Path.of("target/unused"), url, key, false);
    }
}
