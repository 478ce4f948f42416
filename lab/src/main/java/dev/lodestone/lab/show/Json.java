package dev.lodestone.lab.show;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** The lab's one JSON dialect: an absent value is written as null. */
public final class Json {
  public static final Gson GSON = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private Json() {}
}
