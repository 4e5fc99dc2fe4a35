class Post < ApplicationRecord
  def publish
    update_attributes(
      published: true, # shown on the front page
      slug: "#{created_at.to_s(:number)}-#{id.to_s(36)}",
    )
  end
end
