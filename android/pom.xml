<?xml version="1.0" encoding="UTF-8"?>
<!-- Only a list of downloads. `cargo xtask` has Maven copy them, and does the building itself. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.immunopolis</groupId>
  <artifactId>downloads</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>build</id>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>android-all</artifactId>
          <version>16-robolectric-13921718</version>
        </dependency>
        <dependency>
          <groupId>com.jakewharton.android.repackaged</groupId>
          <artifactId>dalvik-dx</artifactId>
          <version>16.0.1</version>
        </dependency>
      </dependencies>
    </profile>

    <profile>
      <id>test</id>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>robolectric</artifactId>
          <version>4.18.1</version>
        </dependency>
        <dependency>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
          <version>4.13.2</version>
        </dependency>
      </dependencies>
    </profile>

    <!-- The systems that the tests run on, in the versions that Robolectric asks for. -->
    <profile>
      <id>api-24</id>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>android-all-instrumented</artifactId>
          <version>7.0.0_r1-robolectric-r1-i7</version>
        </dependency>
      </dependencies>
    </profile>

    <profile>
      <id>api-36</id>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>android-all-instrumented</artifactId>
          <version>16-robolectric-13921718-2-i7</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
