class Greeter
  def greet(name = "world")
    puts "Hello, #{name}!"
  end
end
