package dev.lodestone.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;

/** The little that goes with every task: a handle on the search, and the way back for warnings. */
record Shared(Broadcast<Parcel<BroadcastSearch>> broadcast, DriverLog log) implements Serializable {
  BroadcastSearch search() throws IOException {
    return broadcast.value().open();
  }
}
