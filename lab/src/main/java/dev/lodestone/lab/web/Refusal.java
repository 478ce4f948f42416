package dev.lodestone.lab.web;

/** A request that will not be served, with its HTTP status and a message for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  /** Refuses the request unless the value is in the range. */
  static void unlessWithin(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new Refusal(400, what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
