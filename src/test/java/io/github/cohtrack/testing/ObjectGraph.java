package io.github.cohtrack.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.LongStream;

/** Copies and compares a kernel's arguments: numbers, arrays, and holders of those. */
final class ObjectGraph {
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  private ObjectGraph() {}

  /** An array that is given twice is one array in the copy too. */
  static Object copy(Object value) throws ReflectiveOperationException {
    return new ObjectGraph().copyOf(value);
  }

  /** Returns the bits of every element of every array of doubles. All NaNs count as one. */
  static long[] bits(Object value) throws ReflectiveOperationException {
    if (value instanceof double[] values) {
      return Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray();
    }
    LongStream.Builder bits = LongStream.builder();
    for (Object part : partsOf(value)) {
      Arrays.stream(bits(part)).forEach(bits);
    }
    return bits.build().toArray();
  }

  private Object copyOf(Object value) throws ReflectiveOperationException {
    if (value == null || !(value.getClass().isArray() || isHolder(value))) {
      return value;
    }
    if (!copies.containsKey(value)) {
      copies.put(value, value.getClass().isArray() ? copyOfArray(value) : copyOfHolder(value));
    }
    return copies.get(value);
  }

  private Object copyOfArray(Object array) throws ReflectiveOperationException {
    Object copy = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
    System.arraycopy(array, 0, copy, 0, Array.getLength(array));
    if (copy instanceof Object[] parts) {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = copyOf(parts[i]);
      }
    }
    return copy;
  }

  private Object copyOfHolder(Object holder) throws ReflectiveOperationException {
    Object[] parts = (Object[]) copyOfArray(partsOf(holder).toArray());
    List<Field> fields = fieldsOf(holder);
    if (holder.getClass().isRecord()) {
      Class<?>[] types = fields.stream().map(Field::getType).toArray(Class<?>[]::new);
      return holder.getClass().getConstructor(types).newInstance(parts);
    }
    Constructor<?> any = holder.getClass().getConstructors()[0];
    Object copy =
        any.newInstance(
            Arrays.stream(any.getParameterTypes())
                .map(type -> Array.get(Array.newInstance(type, 1), 0))
                .toArray());
    for (int i = 0; i < parts.length; i++) {
      fields.get(i).set(copy, parts[i]);
    }
    return copy;
  }

  private static boolean isHolder(Object value) {
    return value.getClass().getName().startsWith("io.github.cohtrack.");
  }

  private static List<Object> partsOf(Object value) throws ReflectiveOperationException {
    if (value instanceof Object[] parts) {
      return Arrays.asList(parts);
    }
    List<Object> parts = new ArrayList<>();
    if (value != null && isHolder(value)) {
      for (Field field : fieldsOf(value)) {
        parts.add(field.get(value));
      }
    }
    return parts;
  }

  private static List<Field> fieldsOf(Object holder) {
    Field[] fields = holder.getClass().getDeclaredFields();
    Field.setAccessible(fields, true);
    return Arrays.stream(fields).filter(field -> !Modifier.isStatic(field.getModifiers())).toList();
  }
}
