class AnnounceJob < ApplicationJob
  def perform(post)
    Chat.new(Rails.application.secrets.chat_token).say(post.title)
  end
end
