package org.fahan.web.module;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In the module, this static method is the body of the method with its name in another class. For
 * an instance method, the first parameter is the instance.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Replaces {
  Class<?> value() default Void.class;

  /** In place of {@link #value}, for a class that only TeaVM's library has. */
  String named() default "";

  boolean instance() default false;

  /**
   * The other method, a static one, keeps its body, and is given what this returns as its first
   * argument.
   */
  boolean firstArgumentOnly() default false;
}
